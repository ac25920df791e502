#include "app/export/latex_fonts.h"

#include "app/base/text.h"

#include <algorithm>
#include <array>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

struct Script {
    QChar::Script script;
    const char* name;            ///< As fontspec and the Noto fonts have it.
    const char* otherFonts = ""; ///< Those of Windows, macOS and TeX Live, between commas.
};

// The main font has the Latin, Greek and Cyrillic letters.
constexpr std::array scripts{
    Script{QChar::Script_Han, "CJK", "Noto Serif CJK SC,Noto Sans CJK SC,Songti SC,SimSun,Yu Mincho"},
    Script{QChar::Script_Hangul, "Hangul", "Noto Serif CJK KR,Noto Sans CJK KR,AppleMyungjo,Malgun Gothic"},
    Script{QChar::Script_Arabic, "Arabic", "Noto Naskh Arabic,Amiri,DejaVu Sans,Arial"},
    Script{QChar::Script_Hebrew, "Hebrew", "DejaVu Sans,Arial"},
    Script{QChar::Script_Armenian, "Armenian", "DejaVu Serif,Sylfaen"},
    Script{QChar::Script_Georgian, "Georgian", "DejaVu Serif,Sylfaen"},
    Script{QChar::Script_Devanagari, "Devanagari", "Nirmala UI,Kohinoor Devanagari,FreeSerif"},
    Script{QChar::Script_Bengali, "Bengali", "Nirmala UI,FreeSerif"},
    Script{QChar::Script_Tamil, "Tamil", "Nirmala UI,FreeSerif"},
    Script{QChar::Script_Sinhala, "Sinhala", "Nirmala UI"},
    Script{QChar::Script_Thai, "Thai", "Leelawadee UI,Thonburi,FreeSerif"},
    Script{QChar::Script_Lao, "Lao", "Leelawadee UI"},
    Script{QChar::Script_Khmer, "Khmer", "Leelawadee UI"},
    Script{QChar::Script_Myanmar, "Myanmar", "Myanmar Text"},
    Script{QChar::Script_Ethiopic, "Ethiopic", "Ebrima,FreeSerif"}};

constexpr int mainFont = -1;

bool isEastAsian(char32_t c)
{
    const QChar::Script script = QChar::script(c);
    // Their punctuation and wide forms belong to no script.
    return script == QChar::Script_Hiragana || script == QChar::Script_Katakana || script == QChar::Script_Bopomofo ||
           (c >= 0x3000 && c <= 0x33ff && script != QChar::Script_Hangul) || (c >= 0xff00 && c <= 0xffef);
}

int fontOf(char32_t c)
{
    const auto* found =
        std::ranges::find(scripts, isEastAsian(c) ? QChar::Script_Han : QChar::script(c), &Script::script);
    return found == scripts.end() ? mainFont : static_cast<int>(found - scripts.begin());
}

bool isForPdfLatex(char32_t c)
{
    const auto isAmong = [c](QStringView letters) { return c <= 0xffff && letters.contains(QChar(c)); };
    return (c < 0x180 && !isAmong(u"ĦħĸĿŀŉŦŧſ")) || isAmong(u"‘’“”„–—…€");
}

bool isRightToLeft(const Script& script)
{
    return script.script == QChar::Script_Arabic || script.script == QChar::Script_Hebrew;
}

QStringList fontsOf(const Script& script)
{
    const QStringList others = QString::fromLatin1(script.otherFonts).split(u',');
    const bool isInNotoCjk = script.script == QChar::Script_Han || script.script == QChar::Script_Hangul;
    const QLatin1StringView name(script.name);
    return isInNotoCjk ? others : QStringList{u"Noto Serif "_s + name, u"Noto Sans "_s + name} + others;
}

/// Takes the first font that is installed, and does `otherwise` if none is. `use` has %1 for the font.
QString firstInstalled(const QStringList& fonts, const QString& use, QString otherwise)
{
    for (qsizetype i = fonts.size(); i-- > 0;)
        otherwise = u"\\IfFontExistsTF{%1}{%2}{%\n  %3}"_s.arg(fonts[i], use.arg(fonts[i]), otherwise);
    return otherwise;
}

} // namespace

LatexFonts::LatexFonts(const QStringList& labels)
{
    for (const QString& label : labels) {
        for (const char32_t c : label.toStdU32String()) {
            m_needXeLatex |= !isForPdfLatex(c);
            if (fontOf(c) != mainFont)
                m_scripts.insert(fontOf(c));
            else
                m_hasUnknownScript |= QChar::script(c) > QChar::Script_Cyrillic;
        }
    }
}

QByteArray LatexFonts::preamble() const
{
    if (!m_needXeLatex)
        return "  \\usepackage[T1]{fontenc}\n  \\usepackage{lmodern}\n";
    const QStringList fonts{u"Noto Serif"_s, u"Times New Roman"_s, u"Liberation Serif"_s, u"DejaVu Serif"_s,
                            u"DejaVuSerif.ttf"_s};
    return "  \\usepackage{fontspec}\n  " + firstInstalled(fonts, u"\\setmainfont{%1}"_s, {}).toUtf8() + '\n';
}

QByteArray LatexFonts::definitions() const
{
    QString text;
    for (const int place : m_scripts) {
        const Script& script = scripts[place];
        const QString name = QString::fromLatin1(script.name);
        const QString options = script.script == QChar::Script_Han ? QString() : u"[Script=%1]"_s.arg(name);
        const QString body = isRightToLeft(script) ? u"\\beginR#1\\endR"_s : u"#1"_s;
        text += u"\\def\\TriangulumFont%1{}\\def\\Triangulum%1#1{{\\TriangulumFont%1 %2}}\n"_s.arg(name, body);
        text +=
            firstInstalled(fontsOf(script), u"\\def\\TriangulumFont"_s + name + u"{\\fontspec{%1}"_s + options + u'}',
                           u"\\PackageWarningNoLine{Triangulum}{No font for %1 is installed. Install %2}"_s.arg(
                               name, fontsOf(script).front())) +
            u'\n';
    }
    return text.isEmpty() ? QByteArray() : "\\TeXXeTstate=1 \\XeTeXlinebreaklocale \"zh\"\n" + text.toUtf8();
}

QStringList LatexFonts::remarks() const
{
    QStringList remarks;
    if (m_needXeLatex)
        remarks << Text::tr("Some labels have letters that pdfLaTeX lacks, so compile the file with XeLaTeX.");
    QStringList fonts;
    for (const int place : m_scripts)
        fonts << fontsOf(scripts[place]).front();
    if (!fonts.isEmpty())
        remarks << Text::tr(
                       "Their letters print only where these fonts, or others for the same scripts, are installed: %1.")
                       .arg(fonts.join(u", "_s));
    if (m_hasUnknownScript)
        remarks << Text::tr("Some labels are in a script for which the file names no font. Set one in its preamble.");
    return remarks;
}

QString LatexFonts::withScripts(const QString& label, const std::function<QString(const QString&)>& escape)
{
    const std::u32string letters = label.toStdU32String();
    QString text;
    for (std::size_t start = 0; start < letters.size();) {
        const int font = fontOf(letters[start]);
        // Spaces and marks between two letters of a script go with them.
        std::size_t end = start + 1;
        for (std::size_t next = end; next < letters.size(); ++next) {
            if (fontOf(letters[next]) == font || QChar::script(letters[next]) == QChar::Script_Inherited)
                end = next + 1;
            else if (letters[next] != U' ')
                break;
        }
        const QString piece = escape(QString::fromStdU32String(letters.substr(start, end - start)));
        text += font == mainFont ? piece : u"\\Triangulum%1{%2}"_s.arg(QLatin1StringView(scripts[font].name), piece);
        start = end;
    }
    return text;
}

} // namespace triangulum
