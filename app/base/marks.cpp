#include "app/base/marks.h"

#include <QStringList>

#include <map>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QStringList namesOf(char mark)
{
    static const std::map<char, QStringList> names{{',', {u"comma"_s}},          {';', {u"semicolon"_s}},
                                                   {'\t', {u"tab"_s, u"\\t"_s}}, {'|', {u"bar"_s}},
                                                   {' ', {u"space"_s}},          {'.', {u"point"_s, u"dot"_s}}};
    return names.contains(mark) ? names.at(mark) : QStringList();
}

} // namespace

QString markName(char mark)
{
    return namesOf(mark).value(0);
}

char markNamed(const QString& text, std::string_view allowed)
{
    for (const char mark : allowed)
        if (namesOf(mark).contains(text.toLower()) || text == QChar::fromLatin1(mark))
            return mark;
    return 0;
}

} // namespace triangulum
