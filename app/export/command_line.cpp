#include "app/export/command_line.h"

#include "app/base/text.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString shellWord(QString word)
{
    static const QRegularExpression plain(u"\\A[A-Za-z0-9_./:=,+-]+\\z"_s);
    return plain.match(word).hasMatch() ? word : u'\'' + word.replace(u'\'', uR"('\'')"_s) + u'\'';
}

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

QStringList tableFlags(const StudyTable& table)
{
    // A sheet and a range cannot shift, where the numbers of tables could.
    ImportOptions options = table.origin.options;
    const Provenance& source = table.table->provenance;
    if (source.isRangeExact) {
        options.sheet = source.sheet;
        options.range = CellRange::parse(source.range);
    }

    Flags flags;
    for (const ImportOption& option : allImportOptions())
        for (const QString& value : option.values(options))
            option.kind == ImportOption::Kind::Switch ? flags.addSwitch(option.flag) : flags.add(option.flag, value);
    flags.add("table", source.isRangeExact ? QString() : table.origin.tableId);
    if (table.weighting.kind != Weighting::Kind::Flows)
        flags.add("weights", toQString(Weighting::ids[static_cast<std::size_t>(table.weighting.kind)]));
    flags.add("threshold", table.weighting.threshold > 0 ? Text::exact(table.weighting.threshold) : QString());
    return flags.items;
}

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

QStringList commandLineOf(const StudyTable& table, const NamedOrdering& ordering)
{
    QString file = table.table->provenance.file;
    if (file.startsWith(u":/"_s))
        file.replace(0, 1, u"resources"_s);
    else if (file.startsWith(u'-'))
        file.prepend(u"./"_s);
    Flags flags{QStringList{u"triangulum-cli solve "_s + shellWord(file.isEmpty() ? u"pasted-cells.txt"_s : file)} +
                tableFlags(table)};
    if (const std::optional<RunRecord>& run = ordering.run) {
        flags.add("method", toQString(run->method->id));
        flags.add("seed", run->method->usesSeed ? QString::number(run->settings.seed) : QString());
        flags.items << settingFlags(*table.table, *run);
    }
    return flags.items;
}

} // namespace triangulum
