#include "app/import/formats/decoder.h"

#include <QStringDecoder>

#include <unicode/ucnv.h>

#include <array>

namespace triangulum {
namespace {

void noteFault(const void* hasFault, UConverterToUnicodeArgs* arguments, const char* bytes, std::int32_t count,
               UConverterCallbackReason reason, UErrorCode* status)
{
    if (reason <= UCNV_IRREGULAR)
        **static_cast<bool* const*>(hasFault) = true;
    UCNV_TO_U_CALLBACK_SUBSTITUTE(nullptr, arguments, bytes, count, reason, status);
}

} // namespace

Decoder::Decoder(const QString& encoding)
    : m_unicode(QStringConverter::encodingForName(encoding.toLatin1().constData()))
{
    // For an empty name, ICU would take the system's encoding.
    if (m_unicode || encoding.isEmpty())
        return;
    UErrorCode status = U_ZERO_ERROR;
    if (UConverter* converter = ucnv_open(encoding.toLatin1().constData(), &status))
        m_legacy.reset(converter, ucnv_close);
}

Decoder::Decoded Decoder::operator()(QByteArrayView bytes) const
{
    Decoded decoded;
    if (!m_legacy) {
        QStringDecoder decoder(m_unicode.value_or(QStringConverter::Latin1), QStringDecoder::Flag::Stateless);
        decoded.text = decoder(bytes);
        decoded.hasFault = decoder.hasError();
        return decoded;
    }

    bool* const hasFault = &decoded.hasFault;
    UErrorCode status = U_ZERO_ERROR;
    ucnv_resetToUnicode(m_legacy.get());
    ucnv_setToUCallBack(m_legacy.get(), noteFault, &hasFault, nullptr, nullptr, &status);
    decoded.text.reserve(bytes.size());
    std::array<char16_t, 1024> piece{};
    const char* next = bytes.constData();
    do {
        char16_t* end = piece.data();
        status = U_ZERO_ERROR;
        ucnv_toUnicode(m_legacy.get(), &end, piece.data() + piece.size(), &next, bytes.constData() + bytes.size(),
                       nullptr, 1, &status);
        decoded.text += QStringView(piece.data(), end);
    } while (status == U_BUFFER_OVERFLOW_ERROR);
    decoded.hasFault = decoded.hasFault || status > U_ZERO_ERROR;
    return decoded;
}

} // namespace triangulum
