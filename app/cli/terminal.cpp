#include "app/cli/terminal.h"

#include "app/export/result_json.h"

#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace triangulum::terminal {
namespace {

void write(std::FILE* stream, const QByteArray& bytes)
{
    std::fwrite(bytes.constData(), 1, bytes.size(), stream);
}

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
    static const bool isTerminal = isatty(fileno(stderr)) != 0;
    if (isTerminal)
        write(stderr, '\r' + harmless(text) + "\x1b[K");
}

} // namespace triangulum::terminal
