#pragma once

#include <QStringConverter>

#include <memory>
#include <optional>

struct UConverter;

namespace triangulum {

/// Reads text in a named encoding, alike on every system. Qt alone knows the legacy ones only on some.
class Decoder
{
public:
    struct Decoded {
        QString text; ///< With a replacement character for bytes that do not fit the encoding.
        bool hasFault = false;
    };

    explicit Decoder(const QString& encoding);

    bool isKnown() const { return m_unicode || m_legacy; }

    /// The bytes are a whole text. An unknown encoding reads them as Latin-1.
    Decoded operator()(QByteArrayView bytes) const;

private:
    std::optional<QStringConverter::Encoding> m_unicode;
    std::shared_ptr<UConverter> m_legacy;
};

} // namespace triangulum
