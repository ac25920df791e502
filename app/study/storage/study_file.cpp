#include "app/study/storage/study_file.h"

#include "app/base/safe_file.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/limits.h"
#include "app/prepare/step_kind.h"
#include "app/study/analyses/registry.h"
#include "app/study/storage/migration.h"
#include "app/study/storage/study_schema.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>
#include <QtEndian>

#include <set>

namespace triangulum {
namespace {

using json::require;

constexpr QByteArrayView magic = "Triangulum study ";

constexpr qsizetype checksumBytes = 32;

QByteArray checksumOf(QByteArrayView bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

QByteArrayView takeLine(QByteArrayView& bytes)
{
    const qsizetype end = bytes.indexOf('\n');
    return std::exchange(bytes, bytes.sliced(end + 1)).first(std::max<qsizetype>(end, 0));
}

Matrix takeFlows(QByteArrayView& bytes, int size)
{
    const qsizetype rowBytes = size * qsizetype{sizeof(double)};
    require(size >= 1 && size <= limits::sectors && size * rowBytes <= bytes.size(), "sectors");
    Matrix flows(size);
    for (int row = 0; row < size; ++row, bytes = bytes.sliced(rowBytes))
        qFromLittleEndian<double>(bytes.data(), size, flows.row(row).data());
    return flows;
}

void checkConstraints(const Constraints& constraints, int size)
{
    for (const auto& [kind, sector, other] : constraints)
        require(std::min(sector, other) >= 0 && std::max(sector, other) < size, "constraints");
    PartialOrder closure(size);
    for (const Arc arc : fixedPairsOf(constraints, size))
        require(closure.fix(arc), "constraints");
}

void checkOptions(const ImportOptions& options)
{
    const auto [top, left, bottom, right] = options.range.value_or(CellRange());
    const int line = options.totalOutput.value_or(Line()).index;
    require(std::min({top, left, line}) >= 0 && top <= bottom && left <= right && right < limits::columns &&
                std::max(bottom, line) < limits::rows,
            "import");
}

void checkRecipe(const Recipe& recipe)
{
    checkOptions(recipe.options);
    const std::vector<StepKind> kinds = allStepKinds();
    for (const Step& step : recipe.steps) {
        const int place = placeOfStep(step.id);
        require(place >= 0, "steps");
        const bool hasOperand =
            kinds[place].takes == StepKind::Takes::Table || kinds[place].takes == StepKind::Takes::SupplyTable;
        require(step.operand.size() == (hasOperand ? 1U : 0U), "operand");
        std::ranges::for_each(step.operand, checkRecipe);
    }
}

void checkBlocks(const Grouping& blocks, int size)
{
    const std::set used(blocks.groupOf.begin(), blocks.groupOf.end());
    require(std::ssize(blocks.groupOf) == size && used.size() == blocks.groups.size() && *used.begin() == 0 &&
                *used.rbegin() == std::ssize(used) - 1,
            "blocks");
}

void restoreRun(NamedOrdering& ordering)
{
    RunRecord& run = *ordering.run;
    const auto size = static_cast<int>(ordering.order->size());
    run.state = run.failure.isEmpty() ? RunState::Ended : RunState::Failed;
    run.result.order = *ordering.order;
    checkConstraints(run.constraints, size);
    run.settings.fixedPairs = fixedPairsOf(run.constraints, size);
    for (auto& [id, value] : run.settings.parameters) {
        const Parameter* parameter = run.method->findParameter(id);
        require(parameter != nullptr, "parameters");
        if (std::holds_alternative<int>(parameter->defaultValue))
            value = json::read<int>(json::write(value));
    }
    for (const auto& [id, value] : run.result.statistics)
        require(std::ranges::count(run.method->statistics, id, &Statistic::id) == 1, "statistics");

    constexpr double largestSum = 1e10 * Problem::largestWeight;
    const auto isPossible = [](const ProgressPoint& point) {
        return point.iterations >= 0 && point.seconds >= 0 &&
               std::max(std::abs(point.objective), std::abs(point.upperBound)) <= largestSum;
    };
    require(isPossible(run.result) && std::ranges::all_of(run.curve.points(), isPossible), "curve");
}

/// A file's word is taken for a bound or a proof only where the recomputed objectives bear it out.
void dropContradictedClaims(StudyTable& table)
{
    const double best = table.bestObjective();
    constexpr double errorOfSums = 1e-14;
    double slack = table.problem.tolerance();
    for (int row = 0; row < table.weights->size(); ++row)
        for (const double weight : table.weights->row(row))
            slack += errorOfSums * std::abs(weight);
    for (NamedOrdering& ordering : table.orderings) {
        if (!ordering.run)
            continue;
        Result& result = ordering.run->result;
        result.objective = ordering.objective;
        if (result.upperBound + slack < (ordering.run->isConstrained() ? ordering.objective : best)) {
            result.upperBound = table.problem.pairBound();
            ordering.run->curve = Curve({result});
        }
        if (result.status == Status::Optimal && result.upperBound > result.objective + slack)
            result.status = Status::Finished;
    }
}

QJsonObject savedFindings(const StudyTable& table)
{
    QJsonObject findings;
    for (const Analysis& analysis : allAnalyses())
        if (const QJsonValue saved = analysis.save ? analysis.save(table) : QJsonValue(); !saved.isNull())
            findings[QLatin1StringView(analysis.id)] = saved;
    return findings;
}

void loadFindings(QJsonObject findings, StudyTable& table)
{
    for (const Analysis& analysis : allAnalyses()) {
        try {
            if (analysis.load && findings.contains(QLatin1StringView(analysis.id)))
                analysis.load(findings.take(QLatin1StringView(analysis.id)), table);
        } catch (const json::Mismatch&) {
            throw json::Mismatch(analysis.id);
        }
    }
    require(findings.isEmpty(), "findings");
}

StudyTable restoreTable(TableRecord record, QByteArrayView& flows)
{
    const int size = record.size();
    record.flows = std::make_shared<const Matrix>(takeFlows(flows, size));
    require(record.output.empty() || std::ssize(record.output) == size, "output");
    require(!record.orderings.empty() && !record.orderings.front().run, "orderings");
    checkRecipe(record.recipe);
    if (record.blocks)
        checkBlocks(*record.blocks, size);
    checkConstraints(record.constraints, size);

    StudyTable table(std::make_shared<const Table>(static_cast<const Table&>(record)), record.weighting,
                     std::move(record.recipe));
    table.constraints = std::move(record.constraints);

    table.orderings = std::move(record.orderings);
    for (NamedOrdering& ordering : table.orderings) {
        require(isPermutation(*ordering.order, size), "order");
        ordering.objective = table.problem.objective(*ordering.order);
        require(!ordering.run || !ordering.run->keepsBlocks || record.blocks, "blocks");
        if (ordering.run)
            restoreRun(ordering);
    }
    dropContradictedClaims(table);
    loadFindings(record.findings, table);
    return table;
}

SavedStudy decodeContent(QByteArrayView bytes, int version, const JobControl& control)
{
    const QJsonDocument document = QJsonDocument::fromJson(takeLine(bytes).toByteArray());
    auto record = json::read<StudyRecord>(migrated(document.object(), version));
    SavedStudy study{.view = record.view};
    for (TableRecord& table : record.tables) {
        control.advance(static_cast<double>(study.tables.size()) / static_cast<double>(record.tables.size()));
        study.tables.push_back(restoreTable(std::move(table), bytes));
    }
    require(bytes.empty(), "tables");
    return study;
}

} // namespace

bool isStudyFile(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).suffix().compare(studyExtension, Qt::CaseInsensitive) == 0 ||
           (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(magic.size()) == magic);
}

QByteArray encodeStudy(const SavedStudy& study)
{
    StudyRecord record{.view = study.view};
    for (const StudyTable& table : study.tables) {
        record.tables.push_back(
            {*table.table, table.recipe, table.weighting, table.orderings, table.constraints, savedFindings(table)});
        std::ranges::for_each(record.tables.back().orderings, &NamedOrdering::halt);
    }

    QByteArray bytes = magic.toByteArray() + QByteArray::number(formatVersion) + '\n' +
                       QJsonDocument(json::write(record).toObject()).toJson(QJsonDocument::Compact) + '\n';
    for (const TableRecord& table : record.tables) {
        QByteArray line(table.size() * qsizetype{sizeof(double)}, 0);
        for (int row = 0; row < table.size(); ++row) {
            qToLittleEndian<double>(table.flows->row(row).data(), table.size(), line.data());
            bytes += line;
        }
    }
    bytes += checksumOf(bytes);
    return bytes;
}

SavedStudy decodeStudy(QByteArrayView bytes, const JobControl& control)
{
    QByteArrayView rest = bytes;
    const QByteArrayView heading = takeLine(rest);
    const int version = heading.startsWith(magic) ? heading.sliced(magic.size()).toByteArray().toInt() : 0;
    if (version < 1)
        throw UserError(Text::tr("The file is damaged, or no study: it does not begin as one does."));
    if (version > formatVersion)
        throw UserError(Text::tr("The study was saved by a newer Triangulum, in version %1 of the format. This one "
                                 "reads up to version %2.")
                            .arg(version)
                            .arg(formatVersion));
    if (rest.size() < checksumBytes || checksumOf(bytes.chopped(checksumBytes)) != rest.last(checksumBytes))
        throw UserError(Text::tr("The study is damaged or cut short: its content does not match its checksum."));

    const auto damage = [](const char* key) {
        return UserError(Text::tr("The study is damaged: its entry %1 is missing or impossible.")
                             .arg(Text::quoted(QString::fromLatin1(key))));
    };
    try {
        return decodeContent(rest.chopped(checksumBytes), version, control);
    } catch (const json::Mismatch& mismatch) {
        throw damage(mismatch.what());
    } catch (const std::invalid_argument&) {
        throw damage("flows");
    }
}

SavedStudy openStudy(const QString& path, const JobControl& control)
{
    return decodeStudy(readFile(path), control);
}

void saveStudy(const QString& path, const SavedStudy& study)
{
    const QByteArray bytes = encodeStudy(study);
    if (bytes.size() > limits::fileBytes)
        throw UserError(Text::tr("The study would be larger than %1 GB, which is the limit. Close some of its tables.")
                            .arg(limits::fileBytes / 1'000'000'000));
    writeSafely(path, [&](QIODevice& file) { file.write(bytes); });
}

} // namespace triangulum
