#include "tests/support/encodings.h"

#include <unicode/ucnv.h>

#include <stdexcept>

namespace triangulum::testing {

QByteArray inEncoding(const char* encoding, const QString& text)
{
    const QByteArray utf8 = text.toUtf8();
    QByteArray bytes(4 * (utf8.size() + 1), '\0');
    UErrorCode status = U_ZERO_ERROR;
    bytes.resize(ucnv_convert(encoding, "UTF-8", bytes.data(), static_cast<std::int32_t>(bytes.size()),
                              utf8.constData(), static_cast<std::int32_t>(utf8.size()), &status));
    if (status > U_ZERO_ERROR)
        throw std::runtime_error(u_errorName(status));
    return bytes;
}

} // namespace triangulum::testing
