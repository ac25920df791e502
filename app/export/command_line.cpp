#include "app/export/command_line.h"

#include "app/base/text.h"
#include "app/export/shell.h"
#include "app/prepare/partners.h"
#include "app/prepare/step_kind.h"
#include "app/study/analyses/registry.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

class Flags
{
public:
    /// An empty value leaves the flag out.
    void add(const char* name, const QString& value)
    {
        if (!value.isEmpty())
            items << u"--%1 %2"_s.arg(QLatin1StringView(name), shellWord(value));
    }

    void addSwitch(const char* name) { items << u"--"_s + QLatin1StringView(name); }

    QStringList items;
};

/// As a command names a file.
QString pathWord(QString file)
{
    if (file.startsWith(u":/"_s))
        return file.replace(0, 1, u"resources"_s);
    if (file.startsWith(u'-'))
        return u"./"_s + file;
    return file.isEmpty() ? u"pasted-cells.txt"_s : file;
}

/// Common sectors are repeated as the groups that they came to.
QString flagOf(const Step& step)
{
    return step.id == u"common-sectors" ? u"group"_s : step.id;
}

/// One command takes the steps in a fixed order, and makes blocks of all its groups.
std::vector<std::span<const Step>> stagesOf(const std::vector<Step>& steps)
{
    const bool hasBlocks = std::ranges::count(steps, u"blocks"_s, &Step::id) > 0;
    std::vector<std::span<const Step>> stages;
    auto start = steps.begin();
    for (auto step = start; step != steps.end(); ++step) {
        if (step == start)
            continue;
        const int advance = placeOfStep(flagOf(*step)) - placeOfStep(flagOf(*std::prev(step)));
        if (advance < 0 || (advance == 0 && step->operand.empty()) || (hasBlocks && step->isFirst))
            stages.emplace_back(std::exchange(start, step), step);
    }
    stages.emplace_back(start, steps.end());
    return stages;
}

Recipe withoutBlocks(Recipe recipe)
{
    std::vector<Step>& steps = recipe.steps;
    const auto last = std::ranges::find(steps.rbegin(), steps.rend(), u"blocks"_s, &Step::id);
    // The steps that gave the blocks their groups have no account of their own.
    if (last != steps.rend())
        steps.erase(
            std::find_if(std::next(last), steps.rend(), [](const Step& step) { return !step.account.isEmpty(); })
                .base(),
            last.base());
    return recipe;
}

class CommandWriter
{
public:
    explicit CommandWriter(QString stem) : m_stem(std::move(stem)) {}

    /// The flags that make the table. Commands that have to come first go to `line`. `source` is how the table was
    /// read, if that is known.
    QStringList make(const Recipe& recipe, const Provenance* source)
    {
        QStringList parts = reading(recipe, source);
        int tablesSaved = 0;
        const std::vector stages = stagesOf(recipe.steps);
        for (const std::span<const Step>& stage : stages) {
            for (const Step& step : stage)
                parts << flagsOf(step, tablesSaved == 0 ? &recipe : nullptr);
            // Each stage adds its table to the study of the one before.
            if (&stage != &stages.back())
                parts = {command(save(parts)), u"--table %1"_s.arg(++tablesSaved)};
        }
        return parts;
    }

    CommandLine line;

private:
    static QString command(const QString& file) { return u"triangulum-cli solve "_s + shellWord(pathWord(file)); }

    static QStringList reading(const Recipe& recipe, const Provenance* source)
    {
        // A sheet and a range cannot shift, where the numbers of tables could.
        ImportOptions options = recipe.options;
        const bool isExact = source && source->isRangeExact;
        if (isExact) {
            options.sheet = source->sheet;
            options.range = CellRange::parse(source->range);
        }
        Flags flags{{command(source ? source->file : recipe.path)}};
        for (const ImportOption& option : allImportOptions())
            for (const QString& value : option.values(options))
                option.kind == ImportOption::Kind::Switch ? flags.addSwitch(option.flag)
                                                          : flags.add(option.flag, value);
        flags.add("table", isExact ? QString() : recipe.tableId);
        return flags.items;
    }

    /// Returns the study that the command leaves its table in.
    QString save(const QStringList& parts)
    {
        QString study = u"%1-step-%2.triangulum"_s.arg(m_stem).arg(++m_studies);
        line.parts << parts << u"--iterations 1 --save %1 &&"_s.arg(shellWord(study));
        return study;
    }

    /// `own` is the recipe of the file that the command reads; null if that is a study.
    QString reference(const Step& step, const Recipe* own)
    {
        const Recipe& other = step.operand.front();
        const bool isSameFile = own && own->path == other.path;
        const bool isReadAlike = other.options == (own ? optionsForPartner(own->options, isSameFile) : ImportOptions());
        if (step.id == u"supply" || (isReadAlike && other.steps.empty()))
            return isSameFile ? other.tableId : pathWord(other.path) + u':' + other.tableId;
        return u"%1:%2"_s.arg(save(make(other, nullptr))).arg(stagesOf(other.steps).size());
    }

    QStringList flagsOf(const Step& step, const Recipe* own)
    {
        const StepKind kind = allStepKinds().at(placeOfStep(flagOf(step)));
        Flags flags;
        for (const StepFlag& flag : kind.flags) {
            QString value = step.value(flag.flag);
            if (&flag == kind.flags.data() && !step.operand.empty()) {
                value = reference(step, own);
            } else if (&flag == kind.flags.data() && kind.takes == StepKind::Takes::Lines) {
                if (value.isEmpty()) {
                    value = u"%1-%2-%3.csv"_s.arg(m_stem, flagOf(step)).arg(line.files.size() + 1);
                    line.files.emplace_back(value, step.lines);
                }
                value = pathWord(value);
            }
            if (flag.valueName.isEmpty() && !value.isEmpty())
                flags.addSwitch(flag.flag);
            else
                flags.add(flag.flag, value);
        }
        return flags.items;
    }

    QString m_stem;
    int m_studies = 0;
};

} // namespace

QString valueText(const ParameterValue& value)
{
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? u"on"_s : u"off"_s;
    if (const auto* whole = std::get_if<int>(&value))
        return QString::number(*whole);
    if (const auto* real = std::get_if<double>(&value))
        return Text::exact(*real);
    return QString::fromStdString(std::get<std::string>(value));
}

QStringList settingFlags(const Table& table, const RunRecord& run)
{
    Flags flags;
    for (const auto& [id, value] : run.settings.parameters)
        if (value != run.method->findParameter(id)->defaultValue)
            flags.add("set", toQString(id) + u'=' + valueText(value));

    // A run that the user or the clock ended is repeated by its number of iterations.
    Limits limits = run.settings.limits;
    if (run.result.iterations > 0 && (run.result.status == Status::Stopped || run.result.status == Status::TimeLimit))
        limits = {.iterations = run.result.iterations};
    flags.add("time-limit", limits.seconds ? Text::exact(*limits.seconds) : QString());
    flags.add("iterations", limits.iterations ? QString::number(*limits.iterations) : QString());
    flags.add("threads", run.method->usesThreads ? QString::number(run.settings.threads) : QString());

    for (const auto& [kind, sector, other] : run.constraints) {
        flags.add(std::array{"first", "last", "earlier"}[static_cast<std::size_t>(kind)],
                  table.sectors[sector].label());
        flags.add("later", kind == Constraint::Kind::Before ? table.sectors[other].label() : QString());
    }
    return flags.items;
}

CommandLine commandLineOf(const Compared& subject, const QString& stem)
{
    const StudyTable& table = *subject.table;
    const NamedOrdering& ordering = *subject.ordering;
    Recipe recipe = table.recipe;
    // The run that measures the cost of blocks was made without them.
    if (table.table->blocks && ordering.run && !ordering.run->keepsBlocks)
        recipe = withoutBlocks(std::move(recipe));
    CommandWriter writer(stem);
    Flags flags{writer.make(recipe, &table.table->provenance)};
    if (table.weighting.kind != Weighting::Kind::Flows)
        flags.add("weights", toQString(Weighting::ids[static_cast<std::size_t>(table.weighting.kind)]));
    flags.add("threshold", table.weighting.threshold > 0 ? Text::exact(table.weighting.threshold) : QString());
    if (const std::optional<RunRecord>& run = ordering.run) {
        flags.add("method", toQString(run->method->id));
        flags.add("seed", run->method->usesSeed ? QString::number(run->settings.seed) : QString());
        flags.items << settingFlags(*table.table, *run);
    }
    for (const Analysis& analysis : allAnalyses())
        flags.items << (analysis.flags ? analysis.flags(table) : QStringList());
    if (subject.convention.isReversed())
        flags.addSwitch("final-goods-first");
    writer.line.parts << flags.items;
    return writer.line;
}

} // namespace triangulum
