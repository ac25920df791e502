#include "app/base/text.h"
#include "app/export/latex_fonts.h"
#include "app/export/sheet.h"

#include <QHash>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

// Widths are estimates in points, for \footnotesize.
constexpr double letterWidth = 4.5;
constexpr double columnGap = 6;
constexpr double panelWidth = 280;
constexpr double widestShrunk = 720;
constexpr int mostRowsOnAPage = 46;
constexpr int longestUnwrapped = 24;

QString escapedLetters(const QString& label)
{
    static const QHash<QChar, QString> commands{
        {u'\\', uR"(\textbackslash{})"_s}, {u'^', uR"(\textasciicircum{})"_s},
        {u'~', uR"(\textasciitilde{})"_s}, {u'<', uR"(\textless{})"_s},
        {u'>', uR"(\textgreater{})"_s},    {u'|', uR"(\textbar{})"_s},
        {u'`', uR"(\textasciigrave{})"_s}, {u'"', uR"(\UseTextSymbol{T1}{\textquotedbl})"_s}};
    QString text;
    for (const QChar c : Text::printable(label)) {
        if (QStringView(u"&%$#_{}").contains(c))
            text += u'\\' + QString(c);
        else if (c == u'[' || c == u'*' || (QStringView(u"-',").contains(c) && text.endsWith(c)))
            text += u"{}"_s + c; // Neither an option of the line break before, nor a ligature.
        else
            text += commands.value(c, c);
    }
    return text;
}

QString escaped(const QString& label)
{
    return LatexFonts::withScripts(label, escapedLetters);
}

struct Column {
    qsizetype longestLabel = 0;
    qsizetype longestHeadingWord = 0;
    double largest = 0;
    int exactDecimals = 0;
    qsizetype longestNumber = 0;

    void include(const Cell& cell)
    {
        if (const auto* label = std::get_if<QString>(&cell)) {
            longestLabel = std::max(longestLabel, Text::widthOf(*label));
        } else if (const auto* number = std::get_if<double>(&cell)) {
            largest = std::max(largest, std::abs(*number));

            const auto isExact = [&](double scale) { return std::rint(*number * scale) / scale == *number; };
            while (exactDecimals < 12 && !isExact(std::pow(10, exactDecimals)))
                ++exactDecimals;
        }
    }

    int wholeDigits() const { return largest > 0 ? 1 + static_cast<int>(std::floor(std::log10(largest))) : 1; }

    /// Print needs no more than four significant digits of the largest number, and two decimals below a million.
    int decimals() const { return wholeDigits() > 6 ? 0 : std::min(exactDecimals, std::max(2, 4 - wholeDigits())); }
    QChar side() const { return longestLabel > 0 ? u'l' : u'r'; }
    bool isWrapped() const { return longestLabel > longestUnwrapped; }

    double width() const
    {
        const double labels = 1.15 * static_cast<double>(std::max(longestLabel, longestHeadingWord));
        return columnGap +
               (isWrapped() ? 0 : std::ceil(letterWidth * std::max(static_cast<double>(longestNumber), labels)));
    }

    QString text(const Cell& cell) const
    {
        if (const auto* label = std::get_if<QString>(&cell))
            return escaped(*label);
        if (const auto* number = std::get_if<double>(&cell))
            return (*number < 0 ? u"$-$"_s : QString()) +
                   QString::number(std::abs(*number), 'f', *number == 0 ? 0 : decimals());
        return {};
    }
};

class LatexTable
{
public:
    explicit LatexTable(const Sheet& sheet) : m_labelColumns(sheet.labelColumns)
    {
        for (int row = sheet.headingRows - 1; row < sheet.rowCount; ++row)
            m_rows.push_back(sheet.row(row));
        if (sheet.isMatrix)
            numberTheSectors();
        m_columns.resize(m_rows.front().size());
        for (const Row& row : std::span(m_rows).subspan(1))
            for (std::size_t column = 0; column < row.size(); ++column)
                m_columns[sheet.isMatrix ? std::min<std::size_t>(column, m_labelColumns) : column].include(row[column]);
        // The cells of a matrix are all rounded alike.
        if (sheet.isMatrix)
            std::fill(m_columns.begin() + m_labelColumns + 1, m_columns.end(), m_columns[m_labelColumns]);
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            for (const QString& word : headingWords(column))
                m_columns[column].longestHeadingWord = std::max(m_columns[column].longestHeadingWord, word.size());
            for (const Row& row : m_rows)
                if (std::holds_alternative<double>(row[column]))
                    m_columns[column].longestNumber =
                        std::max(m_columns[column].longestNumber, m_columns[column].text(row[column]).size());
        }
    }

    QStringList labels() const
    {
        QStringList all;
        for (const Row& row : m_rows)
            for (const Cell& cell : row)
                if (const auto* label = std::get_if<QString>(&cell))
                    all << *label;
        return all;
    }

    /// One block if it fits a page, if need be a little shrunk. Otherwise a run of columns at a time, over pages.
    void write(QIODevice& file, const JobControl& control) const
    {
        std::vector<std::size_t> all(m_columns.size());
        std::iota(all.begin(), all.end(), 0);
        if (std::ssize(m_rows) <= mostRowsOnAPage && widthOf(all) + 120 <= widestShrunk) {
            file.write(
                "\\sbox0{\\begin{tabular}{" + specification(all, u"16em"_s) + "}\n" + head(all) + body(all) +
                "\\bottomrule\n\\end{tabular}}\n"
                "\\noindent\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\\par\n");
            return;
        }
        for (std::size_t next = m_labelColumns; next < all.size();) {
            control.advance(static_cast<double>(next) / static_cast<double>(all.size()));
            std::vector panel(all.begin(), all.begin() + m_labelColumns);
            do
                panel.push_back(next++);
            while (next < all.size() && widthOf(panel) + m_columns[next].width() <= panelWidth);
            const auto wrapped =
                std::ranges::count_if(panel, [&](std::size_t column) { return m_columns[column].isWrapped(); });
            const QString share = u"\\dimexpr(\\linewidth-%1pt)/%2\\relax"_s.arg(widthOf(panel)).arg(wrapped);
            file.write("\\begin{longtable}{" + specification(panel, share) + "}\n" + head(panel) +
                       "\\endhead\n\\bottomrule\n\\endfoot\n" + body(panel) + "\\end{longtable}\n");
        }
    }

private:
    /// Names are too wide to head the columns, so the ranks do.
    void numberTheSectors()
    {
        for (std::size_t rank = 0; rank < m_rows.size(); ++rank) {
            m_rows[rank].insert(m_rows[rank].begin(), rank == 0 ? Cell(u"Rank"_s) : static_cast<double>(rank));
            if (rank > 0)
                m_rows.front()[m_labelColumns + rank] = QString::number(rank);
        }
        ++m_labelColumns;
    }

    QStringList headingWords(std::size_t column) const
    {
        const auto* heading = std::get_if<QString>(&m_rows.front()[column]);
        return heading ? heading->split(u' ', Qt::SkipEmptyParts) : QStringList();
    }

    double widthOf(const std::vector<std::size_t>& columns) const
    {
        double width = 0;
        for (const std::size_t column : columns)
            width += m_columns[column].width();
        return width;
    }

    /// Fixed widths let a longtable come out right in one run.
    QByteArray specification(const std::vector<std::size_t>& columns, const QString& wrapWidth) const
    {
        QString text;
        for (const std::size_t column : columns) {
            if (m_columns[column].isWrapped())
                text += uR"(>{\raggedright\arraybackslash\hangindent=1em\hspace{0pt}}p{%1})"_s.arg(wrapWidth);
            else
                text += u"w{%1}{%2pt}"_s.arg(m_columns[column].side()).arg(m_columns[column].width() - columnGap);
        }
        return "@{}" + text.toUtf8() + "@{}";
    }

    QByteArray head(const std::vector<std::size_t>& columns) const
    {
        QStringList cells;
        for (const std::size_t column : columns) {
            QStringList words = headingWords(column);
            std::ranges::transform(words, words.begin(), escaped);

            cells << (words.size() < 2 || m_columns[column].isWrapped()
                          ? words.join(u' ')
                          : uR"(\begin{tabular}[b]{@{}%1@{}}%2\end{tabular})"_s.arg(m_columns[column].side(),
                                                                                    words.join(uR"(\\)"_s)));
        }
        return "\\toprule\n" + cells.join(u" & "_s).toUtf8() + " \\\\\n\\midrule\n";
    }

    QByteArray body(const std::vector<std::size_t>& columns) const
    {
        QString text;
        for (const Row& row : std::span(m_rows).subspan(1)) {
            for (const std::size_t column : columns)
                text += (column == columns.front() ? u"{}"_s : u" & "_s) + m_columns[column].text(row[column]) +
                        (m_columns[column].isWrapped() ? uR"(\strut)"_s : QString());
            text += u" \\\\\n"_s;
        }
        return text.toUtf8();
    }

    int m_labelColumns;
    std::vector<Row> m_rows;
    std::vector<Column> m_columns;
};

constexpr const char* opening =
    R"(% Compile this file by itself, or \input it where booktabs, longtable, array and graphicx are loaded.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\TriangulumEnd{}
\else
  \documentclass[a4paper]{article}
  \usepackage[margin=2cm]{geometry}
  \usepackage{booktabs,longtable,array,graphicx}
)";

constexpr const char* beginning = R"(  \def\TriangulumEnd{\end{document}}
  \begin{document}
\fi
\begingroup\footnotesize\setlength{\tabcolsep}{3pt}
)";

} // namespace

void writeLatex(QIODevice& file, const Sheet& sheet, const JobControl& control)
{
    const LatexTable table(sheet);
    const LatexFonts fonts(table.labels());
    if (fonts.needXeLatex())
        file.write("% !TeX program = xelatex\n");
    file.write(QByteArray(opening) + fonts.preamble() + beginning + fonts.definitions());
    table.write(file, control);
    file.write("\\endgroup\n\\TriangulumEnd\n");
}

} // namespace triangulum
