#pragma once

#include <QByteArray>
#include <QStringList>

namespace triangulum {

struct DecodedText {
    QByteArray utf8; ///< Without a byte-order mark.
    QString encoding;
    bool isGuess = false;
};

/// With no encoding given it goes by the byte-order mark, then tries strict UTF-8, then guesses.
/// Throws UserError for an unknown encoding, bytes that do not fit it, or a file that is not text.
DecodedText decodeText(QByteArray bytes, const QString& encoding);

/// A guess for names that are not UTF-8. Empty unless they look East Asian or Cyrillic.
QString encodingOfFileNames(const QByteArray& names);

/// The encodings that are worth offering in a list.
QStringList commonEncodings();

} // namespace triangulum
