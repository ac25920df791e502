#include "app/cli/step_options.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/prepare/partners.h"
#include "app/prepare/step_kind.h"
#include "app/study/storage/study_file.h"

#include <QFileInfo>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using Takes = StepKind::Takes;

bool takesTable(const StepKind& kind)
{
    return kind.takes == Takes::Table || kind.takes == Takes::SupplyTable;
}

Step stepOf(const Arguments& arguments, const StepKind& kind)
{
    Step step = Step::of(kind.id());
    for (const StepFlag& flag : kind.flags)
        if (arguments.has(flag.flag))
            step.values[flag.flag] = flag.valueName.isEmpty() ? u"on"_s : arguments.text(flag.flag);
    if (kind.takes == Takes::Lines)
        step.lines = readConcordance(step.value());
    return step;
}

std::vector<TableSource> sourcesIn(const QString& path, const ImportOptions& options)
{
    if (!isStudyFile(path))
        return sourcesOf(importContents(path, options), {QFileInfo(path).absoluteFilePath(), {}, options});
    std::vector<TableSource> sources;
    for (const StudyTable& table : openStudy(path).tables)
        sources.push_back(table.source());
    return sources;
}

QString listed(const std::vector<TableSource>& sources)
{
    QString list;
    for (const TableSource& source : sources)
        list +=
            u"\n  %1  %2  (%3)"_s.arg(source.recipe.tableId.rightJustified(3), source.name(),
                                      source.table ? describeSource(*source.table) : describeSource(*source.rectangle));
    return list;
}

/// A study's tables go by their places in it, and not by the ids that they had in their files.
TableSource withId(const std::vector<TableSource>& sources, const QString& id, const QString& path, Takes takes)
{
    const bool isStudy = isStudyFile(path);
    for (std::size_t i = 0; i < sources.size(); ++i) {
        const TableSource& source = sources[i];
        if ((isStudy ? QString::number(i + 1) : source.recipe.tableId) != id && source.name() != id)
            continue;
        if (takes == Takes::Table ? source.table != nullptr : source.rectangle != nullptr)
            return source;
        if (const auto rectangle = rectangleAt(sources, source.provenance()); rectangle && takes == Takes::SupplyTable)
            return *rectangle;
    }
    throw UserError((takes == Takes::Table ? Text::tr("%1 has no table %2. Its tables are:")
                                           : Text::tr("%1 has no supply table %2. Its tables are:"))
                        .arg(path, Text::quoted(id)) +
                    listed(sources));
}

} // namespace

void declareSteps(Arguments& arguments, bool isComparison)
{
    for (const StepKind& kind : allStepKinds())
        for (const StepFlag& flag : kind.flags)
            if (isComparison || kind.takes != Takes::LinesInCommon)
                arguments.declare(flag.flag, flag.help, flag.valueName);
}

void checkSteps(const Arguments& arguments)
{
    for (const StepKind& kind : allStepKinds()) {
        for (const StepFlag& flag : kind.flags) {
            if (!arguments.has(flag.flag))
                continue;
            const QLatin1StringView name(flag.flag);
            if (!arguments.has(kind.id()))
                throw UserError(Text::tr("--%1 applies only with --%2.").arg(name, QLatin1StringView(kind.id())));
            if (kind.takes != Takes::Table && !flag.valueName.isEmpty() && arguments.texts(flag.flag).size() > 1)
                throw UserError(Text::tr("--%1 can be given only once.").arg(name));
            if (!flag.words.isEmpty() && !flag.words.contains(arguments.text(flag.flag)))
                throw UserError(Text::tr("--%1 needs one of %2, not %3.")
                                    .arg(name, flag.words.join(u", "_s), Text::quoted(arguments.text(flag.flag))));
        }
    }
}

StepOptions::StepOptions(const Arguments& arguments, const Origin& file, const std::vector<TableSource>& own)
{
    const auto resolve = [&](const QString& text, Takes takes) -> Reference {
        // A path may have a colon of its own, as after a drive's letter, but an id has no slash.
        static const QRegularExpression beforeId(uR"(:[^:/\\]*$)"_s);
        const qsizetype colon = QFileInfo(text).isFile() ? text.size() : text.indexOf(beforeId);
        if (colon < 0 && text.contains(u'.') && std::ranges::count(own, text, &TableSource::name) == 0)
            throw UserError(Text::tr("%1: %2").arg(text, Text::tr("There is no such file.")));
        const QString path = colon < 0 ? file.path : text.left(colon);
        const bool isSameFile = QFileInfo(path) == QFileInfo(file.path);
        const ImportOptions options = optionsForPartner(file.options, isSameFile);
        const std::vector<TableSource> sources = isSameFile && options == file.options ? own : sourcesIn(path, options);
        const QString id = text.mid(colon + 1);
        return {text, id.isEmpty() ? sources : std::vector{withId(sources, id, path, takes)}};
    };

    checkSteps(arguments);
    for (const StepKind& kind : allStepKinds()) {
        if (!arguments.has(kind.id()))
            continue;
        if (kind.takes == Takes::LinesInCommon)
            break;
        if (!takesTable(kind))
            m_wanted.push_back({stepOf(arguments, kind)});
        for (const QString& text : takesTable(kind) ? arguments.texts(kind.id()) : QStringList())
            m_wanted.push_back({stepOf(arguments, kind), resolve(text, kind.takes)});
    }
}

std::vector<Step> StepOptions::stepsFor(const TableSource& subject) const
{
    std::vector<Step> steps;
    for (const auto& [step, other] : m_wanted) {
        steps.push_back(step);
        if (!other)
            continue;
        const bool isSupply = step.id == u"supply";
        std::vector<TableSource> fitting = other->sources;
        std::erase_if(fitting, [&](const TableSource& source) { return isSupply ? !source.rectangle : !source.table; });
        if (isSupply && subject.rectangle && fitting.size() > 1)
            fitting = suppliesFor(*subject.rectangle, fitting);
        if (fitting.size() != 1)
            throw UserError(Text::tr("--%1 %2 does not name one table that goes with %3. Choose one, as FILE:ID:")
                                .arg(step.id, other->text, Text::quoted(subject.name())) +
                            listed(fitting.empty() ? other->sources : fitting));
        steps.back() = withPartner(step, fitting.front());
    }
    return steps;
}

std::vector<Step> StepOptions::afterCommonSectors(const Arguments& arguments)
{
    std::vector<Step> steps;
    const std::vector<StepKind> kinds = allStepKinds();
    for (const StepKind& kind : std::span(kinds).subspan(placeOfStep(u"common-sectors"_s) + 1))
        if (arguments.has(kind.id()))
            steps.push_back(stepOf(arguments, kind));
    return steps;
}

} // namespace triangulum
