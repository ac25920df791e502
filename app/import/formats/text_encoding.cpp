#include "app/import/formats/text_encoding.h"

#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "app/import/formats/decoder.h"
#include "app/import/formats/other_formats.h"

#include <QHash>

#include <uchardet.h>

#include <algorithm>
#include <memory>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// UTF-16 without a mark shows by the zero bytes of its digits.
QString wideEncoding(const QByteArray& bytes)
{
    const auto marked = QStringConverter::encodingForData(bytes);
    if (marked && *marked != QStringConverter::Utf8)
        return QString::fromLatin1(QStringConverter::nameForEncoding(*marked));

    const qsizetype units = std::min<qsizetype>(bytes.size(), 4096) / 2;
    int evenZeros = 0;
    int oddZeros = 0;
    for (qsizetype unit = 0; unit < units; ++unit) {
        evenZeros += bytes[2 * unit] == 0 ? 1 : 0;
        oddZeros += bytes[2 * unit + 1] == 0 ? 1 : 0;
    }
    if (std::abs(oddZeros - evenZeros) <= units / 4)
        return {};
    return oddZeros > evenZeros ? u"UTF-16LE"_s : u"UTF-16BE"_s;
}

/// The words that are not ASCII, with their neighbours: a table's digits would only dilute the evidence.
QByteArray foreignWords(const QByteArray& bytes)
{
    constexpr qsizetype enough = 1 << 16;
    constexpr qsizetype context = 12;
    QByteArray words;
    qsizetype copied = 0;
    for (qsizetype i = 0; i < bytes.size() && words.size() < enough; ++i) {
        if (static_cast<unsigned char>(bytes[i]) < 0x80)
            continue;
        const qsizetype start = std::max(copied, i - context);
        copied = std::min(i + context, bytes.size());
        words += bytes.sliced(start, copied - start);
    }
    return words;
}

QString guessedEncoding(const QByteArray& bytes)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    const QByteArray sample = foreignWords(bytes);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    const QString name = QString::fromLatin1(uchardet_get_charset(detector.get())).toUpper();

    // Files come from Windows, whose code pages extend the standards that uchardet names.
    static const QHash<QString, QString> windowsNames{
        {u"UHC"_s, u"windows-949"_s},         {u"EUC-KR"_s, u"windows-949"_s},
        {u"ISO-8859-1"_s, u"windows-1252"_s}, {u"ISO-8859-15"_s, u"windows-1252"_s},
        {u"ISO-8859-3"_s, u"windows-1252"_s}, {u"ISO-8859-9"_s, u"windows-1254"_s},
        {u"UTF-8"_s, u"windows-1252"_s},      {u"ASCII"_s, u"windows-1252"_s}};
    return windowsNames.value(name, name);
}

std::optional<QByteArray> converted(const QByteArray& bytes, const QString& encoding)
{
    const Decoder decoder(encoding);
    if (!decoder.isKnown())
        return std::nullopt;

    // A large file goes in pieces, as UTF-16 would take twice its size. They end with a line, where that is one byte.
    constexpr qsizetype pieceBytes = 8 << 20;
    const bool canCut =
        bytes.size() > pieceBytes && !bytes.left(pieceBytes).contains('\0') && !encoding.contains(u"2022"_s);
    const qsizetype room = bytes.size() + bytes.size() / 16;
    MemoryNeed{.bytes = canCut ? room : 2 * room, .held = bytes.size()}.require();
    QByteArray utf8;
    utf8.reserve(canCut ? room : 0);
    for (qsizetype start = 0, end = 0; start < bytes.size(); start = end) {
        end = canCut ? bytes.indexOf('\n', start + pieceBytes) + 1 : 0;
        end = end == 0 ? bytes.size() : end;
        const auto [text, hasFault] = decoder(QByteArrayView(bytes).sliced(start, end - start));
        if (hasFault)
            return std::nullopt;
        utf8 += text.toUtf8();
    }
    return utf8;
}

/// Shift-JIS has a single byte for each half-width katakana, which misleads uchardet. Its commonest kanji begin with
/// bytes that the other East Asian encodings hardly use.
bool hasKanjiAmongKatakana(const QByteArray& bytes)
{
    qsizetype kanji = 0;
    qsizetype katakana = 0;
    qsizetype others = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        const auto lead = static_cast<unsigned char>(bytes[i]);
        if (lead < 0x80)
            continue;
        const bool isKatakana = lead >= 0xa1 && lead <= 0xdf;
        ++(lead <= 0x9f ? kanji : isKatakana ? katakana : others);
        i += isKatakana ? 0 : 1;
    }
    return kanji > 0 && 2 * kanji >= katakana && kanji >= 20 * others;
}

/// For a sample too short for uchardet. Accents stand alone among plain letters; East Asian characters come in runs.
QString eastAsianEncoding(const QByteArray& bytes)
{
    const QByteArray sample = foreignWords(bytes);
    const auto isHigh = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
    qsizetype inRuns = 0;
    for (qsizetype i = 0; i < sample.size(); ++i) {
        const QByteArrayView around =
            QByteArrayView(sample).first(std::min(i + 3, sample.size())).sliced(std::max<qsizetype>(i - 2, 0));
        inRuns += isHigh(sample[i]) && std::ranges::count_if(around, isHigh) > 1 ? 1 : 0;
    }
    if (2 * inRuns < std::ranges::count_if(sample, isHigh))
        return {};

    // The common characters of each encoding lie in a range of their own.
    const auto isAllWithin = [&](unsigned char lowest, unsigned char highest) {
        for (qsizetype i = 0; i < bytes.size(); ++i)
            if (const auto lead = static_cast<unsigned char>(bytes[i]);
                lead >= 0x80 && (lead < lowest || lead > highest || ++i == bytes.size()))
                return false;
        return true;
    };
    if (hasKanjiAmongKatakana(bytes))
        return u"Shift_JIS"_s;
    if (isAllWithin(0xb0, 0xc8))
        return u"windows-949"_s;
    return isAllWithin(0xb0, 0xd7) ? u"GBK"_s : QString();
}

/// Where the ISO encodings have control characters, Windows has its dashes and quotation marks.
bool hasHighControls(const QByteArray& utf8)
{
    return std::ranges::adjacent_find(
               utf8, [](char a, char b) { return a == '\xc2' && static_cast<unsigned char>(b) < 0xa0; }) != utf8.end();
}

/// UTF-8 but for a stray byte or so.
bool isMostlyUtf8(const QByteArray& bytes)
{
    const QString text = QString::fromUtf8(foreignWords(bytes));
    const auto foreign = std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x80; });
    return 4 * text.count(QChar::ReplacementCharacter) <= foreign;
}

bool isEastAsian(const QString& guess)
{
    return QStringList{u"SHIFT_JIS"_s, u"EUC-JP"_s, u"GB18030"_s, u"BIG5"_s, u"windows-949"_s}.contains(guess);
}

DecodedText detected(QByteArray bytes)
{
    if (const QString wide = wideEncoding(bytes); !wide.isEmpty()) {
        if (std::optional<QByteArray> text = converted(bytes, wide))
            return {std::move(*text), wide};
        throw UserError(Text::tr("The file is %1 text, but damaged or cut short.").arg(wide));
    }
    if (bytes.isValidUtf8() || bytes.contains('\0'))
        return {std::move(bytes), u"UTF-8"_s};
    if (isMostlyUtf8(bytes))
        return {QString::fromUtf8(bytes).toUtf8(), u"UTF-8"_s, true};
    const QString guess = guessedEncoding(bytes);
    for (const QString& encoding :
         {isEastAsian(guess) ? QString() : eastAsianEncoding(bytes), guess, u"windows-1252"_s})
        if (std::optional<QByteArray> text = converted(bytes, encoding); text && !hasHighControls(*text))
            return {std::move(*text), encoding, true};
    return {QString::fromLatin1(bytes).toUtf8(), u"ISO-8859-1"_s, true};
}

DecodedText declared(const QByteArray& bytes, const QString& encoding)
{
    if (!Decoder(encoding).isKnown())
        throw UserError(Text::tr("The encoding %1 is unknown. Common ones are %2.")
                            .arg(Text::quoted(encoding), commonEncodings().join(u", "_s)));
    if (std::optional<QByteArray> text = converted(bytes, encoding))
        return {std::move(*text), encoding};
    throw UserError(Text::tr("The file is not valid %1 text. Try another encoding.").arg(encoding));
}

} // namespace

DecodedText decodeText(QByteArray bytes, const QString& encoding)
{
    DecodedText text = encoding.isEmpty() ? detected(std::move(bytes)) : declared(bytes, encoding);
    if (text.utf8.startsWith("\xef\xbb\xbf"))
        text.utf8.remove(0, 3);
    // Some Windows tools end a file with Ctrl-Z or pad it with zero bytes.
    while (text.utf8.endsWith('\x1a') || text.utf8.endsWith('\0'))
        text.utf8.chop(1);
    if (text.utf8.contains('\0'))
        throw NoCells(Text::tr("The file is not text, and not in any other format that Triangulum reads."));
    return text;
}

QString encodingOfFileNames(const QByteArray& names)
{
    const QString guess = guessedEncoding(names);
    QString encoding = isEastAsian(guess) || guess == u"IBM866" ? guess : eastAsianEncoding(names);
    return converted(names, encoding) ? std::move(encoding) : QString();
}

QStringList commonEncodings()
{
    return {u"UTF-8"_s,        u"UTF-16LE"_s,  u"UTF-16BE"_s, u"windows-1252"_s, u"windows-1250"_s,
            u"windows-1251"_s, u"Shift_JIS"_s, u"GBK"_s,      u"Big5"_s,         u"EUC-KR"_s};
}

} // namespace triangulum
