#include "app/study/storage/study_file.h"

#include "app/base/memory_need.h"
#include "app/base/safe_file.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/limits.h"
#include "app/prepare/step_kind.h"
#include "app/study/analyses/registry.h"
#include "app/study/storage/migration.h"
#include "app/study/storage/sealed_stream.h"
#include "app/study/storage/study_schema.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>
#include <QtEndian>

#include <set>

namespace triangulum {
namespace {

using json::require;

constexpr QByteArrayView magic = "Triangulum study ";

qint64 bytesOfFlows(int size)
{
    return MemoryNeed::ofMatrices(size).bytes;
}

Matrix readFlows(SealedReader& reader, int size)
{
    Matrix flows(size);
    QByteArray line(size * qsizetype{sizeof(double)}, 0);
    for (int row = 0; row < size; ++row) {
        reader.read(line.data(), line.size());
        qFromLittleEndian<double>(line.data(), size, flows.row(row).data());
    }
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

StudyTable restoreTable(TableRecord record, const JobControl& control)
{
    const int size = record.size();
    require(record.output.empty() || std::ssize(record.output) == size, "output");
    require(!record.orderings.empty() && !record.orderings.front().run, "orderings");
    checkRecipe(record.recipe);
    if (record.blocks)
        checkBlocks(*record.blocks, size);
    checkConstraints(record.constraints, size);

    StudyTable table(std::make_shared<const Table>(static_cast<const Table&>(record)), record.weighting,
                     std::move(record.recipe), control);
    table.constraints = std::move(record.constraints);

    table.orderings = std::move(record.orderings);
    for (NamedOrdering& ordering : table.orderings) {
        control.check();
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

/// With the flows, once the checksum has vouched for all of it.
StudyRecord readRecord(SealedReader& reader, int version)
{
    StudyRecord record;
    MemoryNeed need{MemoryNeed::Purpose::Study};
    try {
        record = json::read<StudyRecord>(migrated(QJsonDocument::fromJson(reader.readLine()).object(), version));
        qint64 left = reader.bytesLeft();
        for (const TableRecord& table : record.tables) {
            require(table.size() >= 1 && table.size() <= limits::sectors && bytesOfFlows(table.size()) <= left,
                    "sectors");
            left -= bytesOfFlows(table.size());
            need.bytes += bytesOfFlows(table.size()) * (1 + StudyTable::matricesFor(table.weighting));
        }
        require(left == 0, "tables");
    } catch (const json::Mismatch&) {
        // The checksum tells the likelier cause.
        reader.verify();
        throw;
    }
    need.require();
    for (TableRecord& table : record.tables)
        table.flows = std::make_shared<const Matrix>(readFlows(reader, table.size()));
    reader.verify();
    return record;
}

SavedStudy readStudyFrom(QIODevice& device, const JobControl& control)
{
    constexpr double shareOfFile = 0.7;
    SealedReader reader(device, control.part(0, shareOfFile));
    const QByteArray heading = device.peek(magic.size()) == magic ? reader.readLine() : QByteArray();
    const int version = heading.mid(magic.size()).toInt();
    if (version < 1)
        throw UserError(Text::tr("The file is damaged, or no study: it does not begin as one does."));
    if (version > formatVersion)
        throw UserError(Text::tr("The study was saved by a newer Triangulum, in version %1 of the format. This one "
                                 "reads up to version %2.")
                            .arg(version)
                            .arg(formatVersion));

    const auto damage = [](const char* key) {
        return UserError(Text::tr("The study is damaged: its entry %1 is missing or impossible.")
                             .arg(Text::quoted(QString::fromLatin1(key))));
    };
    try {
        StudyRecord record = readRecord(reader, version);
        SavedStudy study{.view = record.view};
        const JobControl rest = control.part(shareOfFile, 1);
        for (TableRecord& table : record.tables) {
            rest.advance(static_cast<double>(study.tables.size()) / static_cast<double>(record.tables.size()));
            study.tables.push_back(restoreTable(std::move(table), control));
        }
        return study;
    } catch (const json::Mismatch& mismatch) {
        throw damage(mismatch.what());
    } catch (const std::invalid_argument&) {
        throw damage("flows");
    }
}

void writeStudyTo(QIODevice& device, const SavedStudy& study, const JobControl& control)
{
    StudyRecord record{.view = study.view};
    qint64 size = 0;
    for (const StudyTable& table : study.tables) {
        record.tables.push_back(
            {*table.table, table.recipe, table.weighting, table.orderings, table.constraints, savedFindings(table)});
        std::ranges::for_each(record.tables.back().orderings, &NamedOrdering::halt);
        size += bytesOfFlows(table.table->size());
    }
    const QByteArray text = magic.toByteArray() + QByteArray::number(formatVersion) + '\n' +
                            QJsonDocument(json::write(record).toObject()).toJson(QJsonDocument::Compact) + '\n';
    size += text.size();
    if (size + checksumBytes > limits::fileBytes)
        throw UserError(Text::tr("The study would be larger than %1 GB, which is the limit. Close some of its tables.")
                            .arg(limits::fileBytes / 1'000'000'000));

    SealedWriter writer(device, size, control);
    writer.write(text);
    for (const TableRecord& table : record.tables) {
        QByteArray line(table.size() * qsizetype{sizeof(double)}, 0);
        for (int row = 0; row < table.size(); ++row) {
            qToLittleEndian<double>(table.flows->row(row).data(), table.size(), line.data());
            writer.write(line);
        }
    }
    writer.seal();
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
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeStudyTo(buffer, study, {});
    return buffer.data();
}

SavedStudy decodeStudy(QByteArrayView bytes, const JobControl& control)
{
    QByteArray same = QByteArray::fromRawData(bytes.data(), bytes.size());
    QBuffer buffer(&same);
    buffer.open(QIODevice::ReadOnly);
    return readStudyFrom(buffer, control);
}

SavedStudy openStudy(const QString& path, const JobControl& control)
{
    const std::unique_ptr<QIODevice> file = openToRead(path);
    return file->isSequential() ? decodeStudy(file->readAll(), control) : readStudyFrom(*file, control);
}

void saveStudy(const QString& path, const SavedStudy& study, const JobControl& control)
{
    writeSafely(path, [&](QIODevice& file) { writeStudyTo(file, study, control); });
}

} // namespace triangulum
