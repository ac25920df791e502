#include "app/export/shell.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString quotedForCommandPrompt(QString word)
{
    // For the program, which splits its command line itself: a backslash counts only before a quotation mark.
    const bool needsCarets = word.contains(u'"');
    word.replace(QRegularExpression(uR"((\\+)(?=["%]|\z))"_s), uR"(\1\1)"_s);
    word.replace(u'"', uR"(\")"_s);
    // For the prompt, which expands %NAME% even within quotation marks, but knows no NAME that has them.
    word = u'"' + word.replace(u'%', uR"("%")"_s) + u'"';
    // To the prompt, an inner quotation mark ends the quoting.
    return needsCarets ? word.replace(QRegularExpression(uR"((["&|<>^()]))"_s), uR"(^\1)"_s) : word;
}

} // namespace

QString shellWord(QString word, Shell shell)
{
    static const QRegularExpression plain(u"\\A[A-Za-z0-9_./:=,+-]+\\z"_s);
    if (plain.match(word).hasMatch())
        return word;
    return shell == Shell::CommandPrompt ? quotedForCommandPrompt(std::move(word))
                                         : u'\'' + word.replace(u'\'', uR"('\'')"_s) + u'\'';
}

QString lineContinuation(Shell shell)
{
    return shell == Shell::CommandPrompt ? u" ^"_s : u" \\"_s;
}

} // namespace triangulum
