#pragma once

// The JSON of a study file, as docs/study-format.md describes it. Released studies depend on every key and word here.

#include "app/base/json_fields.h"
#include "app/study/storage/study_file.h"
#include "solverlib/methods/registry.h"

namespace triangulum {

/// A StudyTable without its flows, and without what is worked out from them.
struct TableRecord : Table {
    Recipe recipe;
    Weighting weighting;
    std::vector<NamedOrdering> orderings;
    Constraints constraints;
    QJsonObject findings; ///< By analysis.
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
inline constexpr std::array words<Verdict> = verdictIds;
template <>
inline constexpr std::array words<Check::Outcome> = Check::outcomeIds;
template <>
inline constexpr std::array words<TableKind> = tableKindIds;
template <>
inline constexpr std::array words<Constraint::Kind>{"first", "last", "before"};
template <>
inline constexpr std::array words<Status>{"optimal", "finished", "time-limit", "iteration-limit", "stopped"};

// clang-format off
template <> inline constexpr std::tuple fields<Sector>{
    Field{"code", &Sector::code}, Field{"name", &Sector::name}, Field{"region", &Sector::region}};

template <> inline constexpr std::tuple fields<Grouping>{
    Field{"groups", &Grouping::groups}, Field{"group_of", &Grouping::groupOf}};

template <> inline constexpr std::tuple fields<Check>{
    Field{"id", &Check::id}, Field{"outcome", &Check::outcome}, Field{"text", &Check::text}};

template <> inline constexpr std::tuple fields<Audit>{
    Field{"reading", &Audit::verdict}, Field{"checks", &Audit::checks}};

template <> inline constexpr std::tuple fields<Provenance>{
    Field{"file", &Provenance::file}, Field{"sheet", &Provenance::sheet}, Field{"range", &Provenance::range},
    Field{"notes", &Provenance::notes}, Field{"warnings", &Provenance::warnings}, Field{"audit", &Provenance::audit},
    Field{"kind", &Provenance::kind}, Field{"exact_range", &Provenance::isRangeExact},
    Field{"rows_read", &Provenance::rowsRead}, Field{"columns_read", &Provenance::columnsRead}};

template <> inline constexpr std::tuple fields<Concordance>{
    Field{"headings", &Concordance::headings}, Field{"lines", &Concordance::lines}};

template <> inline constexpr std::tuple fields<Step>{
    Field{"step", &Step::id}, Field{"flags", &Step::values}, Field{"operand", &Step::operand},
    Field{"concordance", &Step::lines}, Field{"account", &Step::account}, Field{"first", &Step::isFirst}};

template <> inline constexpr std::tuple fields<Recipe>{
    Field{"path", &Recipe::path}, Field{"pasted", &Recipe::pasted}, Field{"options", &Recipe::options},
    Field{"table", &Recipe::tableId}, Field{"steps", &Recipe::steps}};

template <> inline constexpr std::tuple fields<Weighting>{
    Field{"kind", &Weighting::kind}, Field{"threshold", &Weighting::threshold}};

template <> inline constexpr std::tuple fields<Constraint>{
    Field{"kind", &Constraint::kind}, Field{"sector", &Constraint::sector}, Field{"other", &Constraint::other}};

template <> inline constexpr std::tuple fields<Limits>{
    Field{"seconds", &Limits::seconds}, Field{"iterations", &Limits::iterations}};

template <> inline constexpr std::tuple fields<Settings>{
    Field{"parameters", &Settings::parameters}, Field{"limits", &Settings::limits}, Field{"seed", &Settings::seed},
    Field{"threads", &Settings::threads}};

template <> inline constexpr std::tuple fields<ProgressPoint>{
    Field{"iterations", &ProgressPoint::iterations}, Field{"seconds", &ProgressPoint::seconds},
    Field{"objective", &ProgressPoint::objective}, Field{"upper_bound", &ProgressPoint::upperBound}};

template <> inline constexpr std::tuple fields<Phase>{
    Field{"node", &Phase::node}, Field{"cycles", &Phase::cycles}, Field{"fences", &Phase::fences},
    Field{"ladders", &Phase::ladders}, Field{"reversed_ladders", &Phase::reversedLadders}, Field{"rows", &Phase::rows},
    Field{"simplex_iterations", &Phase::simplexIterations}, Field{"bound", &Phase::bound},
    Field{"seconds", &Phase::seconds}};

template <> inline constexpr auto fields<Result> = std::tuple_cat(fields<ProgressPoint>, std::tuple{
    Field{"status", &Result::status}, Field{"statistics", &Result::statistics}, Field{"phases", &Result::phases}});

template <> inline constexpr std::tuple fields<RunRecord>{
    Field{"method", &RunRecord::method}, Field{"settings", &RunRecord::settings},
    Field{"constraints", &RunRecord::constraints}, Field{"batch", &RunRecord::group},
    Field{"result", &RunRecord::result}, Field{"curve", &RunRecord::curve}, Field{"failure", &RunRecord::failure},
    Field{"blocks", &RunRecord::keepsBlocks}};

template <> inline constexpr std::tuple fields<NamedOrdering>{
    Field{"name", &NamedOrdering::name}, Field{"order", &NamedOrdering::order}, Field{"run", &NamedOrdering::run},
    Field{"edited", &NamedOrdering::isEdit}};

template <> inline constexpr std::tuple fields<TableRecord>{
    Field{"name", &TableRecord::name}, Field{"sectors", &TableRecord::sectors}, Field{"output", &TableRecord::output},
    Field{"source", &TableRecord::provenance}, Field{"import", &TableRecord::recipe},
    Field{"weighting", &TableRecord::weighting}, Field{"orderings", &TableRecord::orderings},
    Field{"constraints", &TableRecord::constraints}, Field{"findings", &TableRecord::findings},
    Field{"unit", &TableRecord::unit}, Field{"blocks", &TableRecord::blocks}};

template <> inline constexpr std::tuple fields<Zoom>{
    Field{"left", &Zoom::left}, Field{"top", &Zoom::top}, Field{"span", &Zoom::span}};

template <> inline constexpr std::tuple fields<StudyView>{
    Field{"current", &StudyView::current}, Field{"ticked", &StudyView::ticked}, Field{"tab", &StudyView::tab},
    Field{"comparison", &StudyView::comparison}, Field{"scale", &StudyView::scale}, Field{"clock", &StudyView::clock},
    Field{"zoom", &StudyView::zoom}, Field{"remark", &StudyView::remark},
    Field{"final_goods_first", &StudyView::hasFinalGoodsFirst}};

template <> inline constexpr std::tuple fields<StudyRecord>{
    Field{"tables", &StudyRecord::tables}, Field{"view", &StudyRecord::view}};
// clang-format on

/// Those that are set, each under its flag with the list of its values.
template <>
struct Codec<ImportOptions> {
    static QJsonValue write(const ImportOptions& options)
    {
        QJsonObject object;
        for (const ImportOption& option : allImportOptions())
            if (const QStringList values = option.values(options); !values.isEmpty())
                object[QLatin1StringView(option.flag)] = json::write(values);
        return object;
    }
    static ImportOptions read(const QJsonValue& json)
    {
        auto object = json::read<QJsonObject>(json);
        ImportOptions options;
        for (const ImportOption& option : allImportOptions())
            if (const QJsonValue values = object.take(QLatin1StringView(option.flag)); !values.isUndefined())
                for (const QString& value : json::read<QStringList>(values))
                    require(option.parse(options, value), option.flag);
        require(object.isEmpty());
        return options;
    }
};

template <>
struct Codec<QByteArray> {
    static QJsonValue write(const QByteArray& text) { return QString::fromUtf8(text); }
    static QByteArray read(const QJsonValue& json) { return json::read<QString>(json).toUtf8(); }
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
    static Curve read(const QJsonValue& json) { return Curve(json::read<std::vector<ProgressPoint>>(json)); }
};

} // namespace triangulum::json
