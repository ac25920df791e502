#include "app/cli/terminal.h"

#include "app/base/text.h"
#include "app/cli/console.h"
#include "app/export/result_json.h"

namespace triangulum::terminal {
namespace {

using console::write;

QByteArray harmless(QString text)
{
    for (QChar& c : text)
        if ((c.category() == QChar::Other_Control && c != u'\n') || c == QChar::Nbsp)
            c = u' ';
    return text.toUtf8();
}

} // namespace

void print(const QString& line)
{
    write(stdout, harmless(line) + '\n');
}

void note(const QString& line)
{
    write(stderr, harmless(line) + '\n');
}

void print(const QJsonObject& json)
{
    write(stdout, jsonText(json));
}

void printColumns(const QList<QStringList>& rows, std::string_view alignments)
{
    std::vector<qsizetype> widths(alignments.size());
    for (const QStringList& row : rows)
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], row[i].size());
    for (QStringList row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i)
            if (alignments[i] == 'r' || i + 1 < row.size())
                row[i] = alignments[i] == 'r' ? row[i].rightJustified(widths[i]) : row[i].leftJustified(widths[i]);
        print(row.join(QStringLiteral("  ")));
    }
}

void printWrapped(const QString& text, int indent)
{
    constexpr int width = 100;
    QString line;
    for (const QString& word : text.split(u' ')) {
        if (!line.isEmpty() && indent + line.size() + word.size() >= width)
            print(QString(indent, u' ') + std::exchange(line, {}));
        line += line.isEmpty() ? word : u' ' + word;
    }
    print(QString(indent, u' ') + line);
}

void showProgress(const QString& text)
{
    // Spaces wipe the line before, as Windows' console takes no escape sequences unless it is told to.
    static qsizetype shown = 0;
    if (console::isInteractive(stderr))
        write(stderr, '\r' + QByteArray(std::exchange(shown, Text::widthOf(text)), ' ') + '\r' + harmless(text));
}

} // namespace triangulum::terminal
