#pragma once

// The JSON of a study file, as docs/study-format.md describes it. Released studies depend on every key and word here.

#include "app/study/json_fields.h"
#include "app/study/study_file.h"
#include "solverlib/methods/registry.h"

namespace triangulum {

/// A StudyTable without its flows, and without what is worked out from them.
struct TableRecord : Table {
    Origin origin;
    Weighting weighting;
    std::vector<NamedOrdering> orderings;
    Constraints constraints;
    std::optional<RankRanges> ranges;
};

struct StudyRecord {
    std::vector<TableRecord> tables;
    StudyView view;
};

} // namespace triangulum

namespace triangulum::json {

template <>
inline constexpr std::array words<Weighting::Kind> = Weighting::ids;
template <>
inline constexpr std::array words<Constraint::Kind>{"first", "last", "before"};
template <>
inline constexpr std::array words<Status>{"optimal", "finished", "time-limit", "iteration-limit", "stopped"};
template <>
inline constexpr std::array words<Axis>{"row", "column"};

// clang-format off
template <> inline constexpr std::tuple fields<Sector>{Field{"code", &Sector::code}, Field{"name", &Sector::name}};

template <> inline constexpr std::tuple fields<Provenance>{
    Field{"file", &Provenance::file}, Field{"sheet", &Provenance::sheet}, Field{"range", &Provenance::range},
    Field{"notes", &Provenance::notes}};

template <> inline constexpr std::tuple fields<TextFormat>{
    Field{"encoding", &TextFormat::encoding}, Field{"separator", &TextFormat::separator},
    Field{"decimal", &TextFormat::decimal}};

template <> inline constexpr std::tuple fields<CellRange>{
    Field{"top", &CellRange::top}, Field{"left", &CellRange::left}, Field{"bottom", &CellRange::bottom},
    Field{"right", &CellRange::right}};

template <> inline constexpr std::tuple fields<Line>{Field{"axis", &Line::axis}, Field{"index", &Line::index}};

template <> inline constexpr std::tuple fields<Adjustments>{
    Field{"transpose", &Adjustments::isTransposed}, Field{"zero_negatives", &Adjustments::zeroesNegatives},
    Field{"exclude", &Adjustments::leftOut}, Field{"unit", &Adjustments::unit}};

template <> inline constexpr std::tuple fields<ImportOptions>{
    Field{"text", &ImportOptions::format}, Field{"sheet", &ImportOptions::sheet}, Field{"range", &ImportOptions::range},
    Field{"total_output", &ImportOptions::totalOutput}, Field{"adjustments", &ImportOptions::adjustments}};

template <> inline constexpr std::tuple fields<Origin>{
    Field{"path", &Origin::path}, Field{"pasted", &Origin::pasted}, Field{"options", &Origin::options},
    Field{"table", &Origin::tableId}};

template <> inline constexpr std::tuple fields<Weighting>{
    Field{"kind", &Weighting::kind}, Field{"threshold", &Weighting::threshold}};

template <> inline constexpr std::tuple fields<Constraint>{
    Field{"kind", &Constraint::kind}, Field{"sector", &Constraint::sector}, Field{"other", &Constraint::other}};

template <> inline constexpr std::tuple fields<Limits>{
    Field{"seconds", &Limits::seconds}, Field{"iterations", &Limits::iterations}};

template <> inline constexpr std::tuple fields<Settings>{
    Field{"parameters", &Settings::parameters}, Field{"limits", &Settings::limits}, Field{"seed", &Settings::seed},
    Field{"threads", &Settings::threads}};

template <> inline constexpr std::tuple fields<Standing>{
    Field{"iterations", &Standing::iterations}, Field{"seconds", &Standing::seconds},
    Field{"objective", &Standing::objective}, Field{"upper_bound", &Standing::upperBound}};

template <> inline constexpr std::tuple fields<Phase>{
    Field{"node", &Phase::node}, Field{"cycles", &Phase::cycles}, Field{"fences", &Phase::fences},
    Field{"ladders", &Phase::ladders}, Field{"reversed_ladders", &Phase::reversedLadders}, Field{"rows", &Phase::rows},
    Field{"simplex_iterations", &Phase::simplexIterations}, Field{"bound", &Phase::bound},
    Field{"seconds", &Phase::seconds}};

template <> inline constexpr auto fields<Result> = std::tuple_cat(fields<Standing>, std::tuple{
    Field{"status", &Result::status}, Field{"statistics", &Result::statistics}, Field{"phases", &Result::phases}});

template <> inline constexpr std::tuple fields<RunRecord>{
    Field{"method", &RunRecord::method}, Field{"settings", &RunRecord::settings},
    Field{"constraints", &RunRecord::constraints}, Field{"batch", &RunRecord::batch},
    Field{"result", &RunRecord::result}, Field{"curve", &RunRecord::curve}, Field{"failure", &RunRecord::failure}};

template <> inline constexpr std::tuple fields<NamedOrdering>{
    Field{"name", &NamedOrdering::name}, Field{"order", &NamedOrdering::order}, Field{"run", &NamedOrdering::run},
    Field{"edited", &NamedOrdering::isEdit}};

template <> inline constexpr std::tuple fields<RankRange>{
    Field{"earliest", &RankRange::earliest}, Field{"latest", &RankRange::latest}};

template <> inline constexpr std::tuple fields<RankRanges>{
    Field{"sectors", &RankRanges::ranges}, Field{"rounded_to", &RankRanges::roundedTo},
    Field{"proven", &RankRanges::isProven}, Field{"exact", &RankRanges::isExact}};

template <> inline constexpr std::tuple fields<TableRecord>{
    Field{"name", &TableRecord::name}, Field{"sectors", &TableRecord::sectors}, Field{"output", &TableRecord::output},
    Field{"source", &TableRecord::provenance}, Field{"import", &TableRecord::origin},
    Field{"weighting", &TableRecord::weighting}, Field{"orderings", &TableRecord::orderings},
    Field{"constraints", &TableRecord::constraints}, Field{"rank_ranges", &TableRecord::ranges},
    Field{"unit", &TableRecord::unit}};

template <> inline constexpr std::tuple fields<Zoom>{
    Field{"left", &Zoom::left}, Field{"top", &Zoom::top}, Field{"span", &Zoom::span}};

template <> inline constexpr std::tuple fields<StudyView>{
    Field{"current", &StudyView::current}, Field{"ticked", &StudyView::ticked}, Field{"tab", &StudyView::tab},
    Field{"comparison", &StudyView::comparison}, Field{"scale", &StudyView::scale}, Field{"clock", &StudyView::clock},
    Field{"zoom", &StudyView::zoom}, Field{"remark", &StudyView::remark}};

template <> inline constexpr std::tuple fields<StudyRecord>{
    Field{"tables", &StudyRecord::tables}, Field{"view", &StudyRecord::view}};
// clang-format on

/// A mark such as the separator; empty where it is to be detected.
template <>
struct Codec<char> {
    static QJsonValue write(char mark) { return mark == 0 ? QString() : QString(QChar::fromLatin1(mark)); }

    static char read(const QJsonValue& json)
    {
        require(json.isString() && json.toString().size() <= 1);
        return *json.toString().toLatin1().constData();
    }
};

template <>
struct Codec<QByteArray> {
    static QJsonValue write(const QByteArray& text) { return QString::fromUtf8(text); }
    static QByteArray read(const QJsonValue& json) { return json::read<QString>(json).toUtf8(); }
};

/// As text, since many readers of JSON keep only 53 bits.
template <>
struct Codec<std::uint64_t> {
    static QJsonValue write(std::uint64_t seed) { return QString::number(seed); }

    static std::uint64_t read(const QJsonValue& json)
    {
        bool isNumber = false;
        const std::uint64_t seed = json.toString().toULongLong(&isNumber);
        require(isNumber);
        return seed;
    }
};

/// Every number reads as a real. The method says which are whole.
template <>
struct Codec<ParameterValue> {
    static QJsonValue write(const ParameterValue& parameter)
    {
        if (const auto* word = std::get_if<std::string>(&parameter))
            return QString::fromStdString(*word);
        if (const auto* flag = std::get_if<bool>(&parameter))
            return *flag;
        return std::holds_alternative<int>(parameter) ? std::get<int>(parameter) : std::get<double>(parameter);
    }

    static ParameterValue read(const QJsonValue& json)
    {
        if (json.isString())
            return json.toString().toStdString();
        return json.isBool() ? ParameterValue(json.toBool()) : json::read<double>(json);
    }
};

template <>
struct Codec<const Method*> {
    static QJsonValue write(const Method* method) { return QString::fromStdString(std::string(method->id)); }

    static const Method* read(const QJsonValue& json)
    {
        const Method* method = findMethod(json.toString().toStdString());
        require(method != nullptr);
        return method;
    }
};

template <>
struct Codec<std::shared_ptr<const Ordering>> {
    static QJsonValue write(const std::shared_ptr<const Ordering>& order) { return json::write(*order); }
    static auto read(const QJsonValue& json) { return std::make_shared<const Ordering>(json::read<Ordering>(json)); }
};

template <>
struct Codec<Curve> {
    static QJsonValue write(const Curve& curve) { return json::write(curve.points()); }
    static Curve read(const QJsonValue& json) { return Curve(json::read<std::vector<Standing>>(json)); }
};

} // namespace triangulum::json
