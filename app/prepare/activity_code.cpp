#include "app/prepare/activity_code.h"

#include "app/prepare/divisions.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <optional>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// How a term of a code joins the one before it.
enum class Link { List, Range, ListOrRange };

struct Term {
    ClassRange classes;
    bool isPossible = true;
    bool isPart = false;
    QString digits;
    QChar letter;
    qsizetype end = 0;
};

QRegularExpressionMatch matchAt(const QRegularExpression& pattern, const QString& text, qsizetype place)
{
    return pattern.match(text, place, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption);
}

ClassRange classesOfDivisions(int first, int last)
{
    return {first * classesPerDivision, (last + 1) * classesPerDivision - 1};
}

/// The two-letter codes of the national accounts' aggregates A*10 and A*38.
std::optional<ClassRange> aggregate(const QString& letters)
{
    static const QHash<QString, std::pair<int, int>> aggregates{
        {u"CA"_s, {10, 12}}, {u"CB"_s, {13, 15}}, {u"CC"_s, {16, 18}}, {u"CD"_s, {19, 19}}, {u"CE"_s, {20, 20}},
        {u"CF"_s, {21, 21}}, {u"CG"_s, {22, 23}}, {u"CH"_s, {24, 25}}, {u"CI"_s, {26, 26}}, {u"CJ"_s, {27, 27}},
        {u"CK"_s, {28, 28}}, {u"CL"_s, {29, 30}}, {u"CM"_s, {31, 33}}, {u"JA"_s, {58, 60}}, {u"JB"_s, {61, 61}},
        {u"JC"_s, {62, 63}}, {u"MA"_s, {69, 71}}, {u"MB"_s, {72, 72}}, {u"MC"_s, {73, 75}}, {u"QA"_s, {86, 86}},
        {u"QB"_s, {87, 88}}, {u"BE"_s, {5, 39}},  {u"GI"_s, {45, 56}}, {u"MN"_s, {69, 82}}, {u"OQ"_s, {84, 88}},
        {u"RS"_s, {90, 96}}, {u"RU"_s, {90, 99}}};
    const auto found = aggregates.find(letters);
    if (found == aggregates.end())
        return std::nullopt;
    return classesOfDivisions(found->first, found->second);
}

/// "B", "RTS", "CA", or the French "FZ" for all of F.
std::optional<Term> letterTerm(const QString& text, qsizetype place)
{
    static const QRegularExpression pattern(uR"(([A-Z])(?:[Tt]([A-Z])|([A-Z]))?(?![\p{L}\d]))"_s);
    const QRegularExpressionMatch match = matchAt(pattern, text, place);
    if (!match.hasMatch())
        return std::nullopt;
    Term term;
    term.end = match.capturedEnd();
    if (match.capturedLength(3) > 0 && match.captured(3) != u"Z") {
        const std::optional<ClassRange> classes = aggregate(match.captured());
        if (!classes)
            return std::nullopt;
        term.classes = *classes;
        return term;
    }
    const Section* first = sectionLettered(text[place]);
    const Section* last = match.capturedLength(2) > 0 ? sectionLettered(match.captured(2).at(0)) : first;
    term.isPossible = first && last && first->first <= last->first;
    if (term.isPossible)
        term.classes = classesOfDivisions(first->first, last->last);
    return term;
}

/// The digits in full: a spreadsheet drops the zero of 01, and the end of "02.2-3" gives only the digits that change.
QString fullDigits(const QString& number, const QString& before, bool mayBeShort)
{
    if (number.contains(u'.'))
        return number.section(u'.', 0, 0).rightJustified(2, u'0') + number.section(u'.', 1).remove(u'.');
    const qsizetype kept = before.size() - number.size();
    if (kept > 0 && (number.size() == 1 || (mayBeShort && kept >= 2)))
        return before.left(kept) + number;
    return number.rightJustified(2, u'0');
}

/// "C10", "10.2", "C241", "L68A".
std::optional<Term> numberTerm(const QString& text, qsizetype place, const QString& digitsBefore, Link link)
{
    static const QRegularExpression pattern(uR"((?:([A-Z])[ ._-]?(?=\d\d))?(\d{1,2}(?:\.\d+)+|\d{1,6})(?!\d))"
                                            uR"(((?![Tt][A-Z]?\d)[A-Za-z]+\d*)?)"_s);
    const QRegularExpressionMatch match = matchAt(pattern, text, place);
    if (!match.hasMatch())
        return std::nullopt;
    Term term;
    term.end = match.capturedEnd();
    if (match.capturedLength(1) > 0)
        term.letter = text[place];
    term.digits = fullDigits(match.captured(2), term.letter.isNull() ? digitsBefore : QString(), link != Link::List);
    term.isPart = match.capturedLength(3) > 0 || term.digits.size() > 4;

    // Zeros that only fill the width, as in 1200, stand for the whole.
    QString digits = term.digits.left(4);
    if (digits.mid(2).count(u'0') == digits.size() - 2)
        digits.truncate(2);
    term.classes = {digits.leftJustified(4, u'0').toInt(), digits.leftJustified(4, u'9').toInt()};
    const Section* section = sectionOf(term.classes.first / classesPerDivision);
    term.isPossible = section && (term.letter.isNull() || term.letter == QChar(section->letter));
    return term;
}

std::optional<Term> termAt(const QString& text, qsizetype place, const QString& digitsBefore, Link link)
{
    const std::optional<Term> number = numberTerm(text, place, digitsBefore, link);
    return number ? number : letterTerm(text, place);
}

/// The next term and its link, unless the name starts here.
std::optional<std::pair<Link, Term>> termAfter(const QString& text, const Term& before)
{
    static const QRegularExpression pattern(
        uR"(( ?[-\x{2010}-\x{2015}~] ?|[Tt]| to )|([_/]|\.(?=[A-Z]\d))| ?[,;&+] ?| and )"_s);
    const QRegularExpressionMatch match = matchAt(pattern, text, before.end);
    if (!match.hasMatch())
        return std::nullopt;
    Link link = match.capturedLength(1) > 0 ? Link::Range : Link::List;
    if (match.capturedLength(2) > 0)
        link = Link::ListOrRange;
    std::optional<Term> term = termAt(text, match.capturedEnd(), before.digits, link);
    // "72 - R&D" is a code and a name.
    if (!term || (link != Link::List && term->digits.isEmpty() != before.digits.isEmpty()))
        return std::nullopt;
    if (link == Link::Range && term->classes.first <= before.classes.first)
        term->isPossible = false;
    return std::pair(link, *term);
}

void add(ActivityCode& code, const Term& term)
{
    (term.isPart ? code.partOf : code.stated).push_back(term.classes);
    code.hasNumber = code.hasNumber || !term.digits.isEmpty();
    if (!term.isPossible)
        code.reading = ActivityCode::Reading::Impossible;
}

} // namespace

ActivityCode parseActivityCode(const QString& text)
{
    const QString written = text.simplified();
    const bool isLowerCaseCode =
        !written.contains(u' ') && std::ranges::all_of(written, [](QChar c) { return c.unicode() < 128; });
    const QString line = isLowerCaseCode ? written.toUpper() : written;
    std::optional<Term> term = termAt(line, 0, {}, Link::List);
    if (!term)
        return {};

    ActivityCode code;
    code.reading = ActivityCode::Reading::Possible;
    code.confirmedSection = term->letter;
    add(code, *term);
    while (const auto next = termAfter(line, *term)) {
        const auto& [link, following] = *next;
        const ClassRange gap{term->classes.last + 1, following.classes.first - 1};
        if (link != Link::List)
            (link == Link::Range ? code.stated : code.between).push_back(gap);
        term = following;
        add(code, *term);
    }
    static const QRegularExpression leadingMarks(uR"(^[\s_.:;,)\x{2010}-\x{2015}-]+)"_s);
    code.spelling = written.left(term->end);
    code.rest = written.mid(term->end).remove(leadingMarks);

    // In "58-63, except 61", the other codes of the list show what is left out.
    static const QRegularExpression exception(
        uR"(^\(?(except\w*|excl\w*|exceto|without|less|ohne|sauf|hors|кроме)\.? [A-Z]?\d)"_s);
    if (code.rest.contains(exception)) {
        code.partOf.insert(code.partOf.end(), code.stated.begin(), code.stated.end());
        code.stated.clear();
    }
    return code;
}

} // namespace triangulum
