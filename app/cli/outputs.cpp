#include "app/cli/outputs.h"

#include "app/base/safe_file.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/cli/terminal.h"

#include <QFileInfo>
#include <QFontDatabase>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using Subject = Outputs::Subject;

/// Those that --output writes, each for the formats that no earlier one takes.
std::vector<Export> mainExports(Subject subject)
{
    if (subject == Subject::Comparison)
        return {findExport("ranks")};
    return {findExport("table"), findExport("ordering"), findExport("problem"), findExport("report")};
}

/// Those that have a flag of their own.
std::vector<Export> flaggedExports(Subject subject)
{
    std::vector<Export> exports = allExports();
    std::erase_if(exports, [&](const Export& each) {
        const std::string_view id = each.id;
        return (each.needs == Export::Needs::Comparison) != (subject == Subject::Comparison) || id == "table" ||
               id == "ranks" || id == "problem";
    });
    return exports;
}

std::optional<double> inchesOf(const Arguments& arguments, const char* option)
{
    if (!arguments.has(option))
        return std::nullopt;
    const QString text = arguments.text(option);
    for (const auto& [unit, perInch] : {std::pair{u"cm"_s, FigureStyle::centimetresPerInch},
                                        {u"mm"_s, 10 * FigureStyle::centimetresPerInch},
                                        {u"in"_s, 1}})
        if (const double inches = text.endsWith(unit) ? text.chopped(2).toDouble() / perInch : 0;
            inches > 0 && inches <= FigureStyle::mostInches)
            return inches;
    throw UserError(Text::tr("--%1 needs a length such as 8.5cm, 85mm or 3.4in, not %2.")
                        .arg(QLatin1StringView(option), Text::quoted(text)));
}

/// The place of the option's value among the words; 0 if it is not given.
std::size_t choiceOf(const Arguments& arguments, const char* option, const QStringList& words)
{
    const qsizetype place = arguments.has(option) ? words.indexOf(arguments.text(option)) : 0;
    if (place < 0)
        throw UserError(Text::tr("--%1 needs one of %2, not %3.")
                            .arg(QLatin1StringView(option), words.join(u", "_s), Text::quoted(arguments.text(option))));
    return place;
}

} // namespace

void declareLook(Arguments& arguments)
{
    arguments.declare("size", Text::tr("The size of figures: page (the default), column, landscape or slide."),
                      u"NAME"_s);
    arguments.declare("width", Text::tr("Another width for figures, such as 8.5cm or 7in."), u"LENGTH"_s);
    arguments.declare("height", Text::tr("The height of figures. By default it follows from the width."), u"LENGTH"_s);
    arguments.declare("dpi", Text::tr("The resolution of PNG files. The default is 300."), u"N"_s);
    arguments.declare("font-size", Text::tr("The size of the text in figures. The default is 9."), u"POINTS"_s);
    arguments.declare("font", Text::tr("The font of figures and the report, such as Liberation Serif."), u"NAME"_s);
    arguments.declare("scale", Text::tr("The colour scale of heatmaps: root (the default), logarithmic or linear."),
                      u"KIND"_s);
    arguments.declare("call-out", Text::tr("Mark and name this sector in heatmaps. May be repeated."), u"SECTOR"_s);
    arguments.declare("final-goods-first",
                      Text::tr("Show and export orderings with final goods first, and the flows below the diagonal."));
    arguments.declare("title", Text::tr("A title above the figures."), u"TEXT"_s);
    arguments.declare("codes", Text::tr("Label figures with the sectors’ codes instead of their names."));
    arguments.declare("no-key", Text::tr("Where ranks label a figure’s axes, do not list the names in it."));
    arguments.declare("greyscale", Text::tr("Draw figures without colour."));
    arguments.declare("output-separator", Text::tr("For CSV files: comma (the default), semicolon or tab."), u"NAME"_s);
    arguments.declare("output-decimal", Text::tr("For CSV files: point (the default) or comma."), u"NAME"_s);
}

Look::Look(const Arguments& arguments)
{
    QStringList sizes;
    for (const PagePreset& preset : pagePresets)
        sizes << toQString(preset.id);
    QStringList scales;
    for (const char* id : scaleKindIds)
        scales << toQString(id);
    style.setPreset(pagePresets[choiceOf(arguments, "size", sizes)]);
    scale = static_cast<ScaleKind>(choiceOf(arguments, "scale", scales));
    convention = Convention(arguments.has("final-goods-first"));
    style.width = inchesOf(arguments, "width").value_or(style.width);
    style.height = inchesOf(arguments, "height").value_or(style.height);
    style.calledOut = arguments.texts("call-out");
    style.fontFamily = arguments.text("font");
    if (arguments.has("font") && !QFontDatabase::families().contains(style.fontFamily, Qt::CaseInsensitive))
        throw UserError(Text::tr("The font %1 is not installed. These are: %2.")
                            .arg(Text::quoted(style.fontFamily), Text::someOf(QFontDatabase::families())));
    style.dotsPerInch =
        static_cast<int>(arguments.whole("dpi", FigureStyle::leastDotsPerInch, FigureStyle::mostDotsPerInch)
                             .value_or(style.dotsPerInch));
    style.fontPoints = arguments.number("font-size", FigureStyle::leastFontPoints, FigureStyle::mostFontPoints)
                           .value_or(style.fontPoints);
    style.title = arguments.text("title");
    style.usesCodes = arguments.has("codes");
    style.hasKey = !arguments.has("no-key");
    style.isGrey = arguments.has("greyscale");

    csv.decimal = arguments.mark("output-decimal", ".,").value_or('.');
    csv.separator = arguments.mark("output-separator", ",;\t").value_or(csv.decimal == ',' ? ';' : ',');
    if (csv.separator == csv.decimal)
        throw UserError(Text::tr("A comma cannot be both the separator and the decimal mark."));
}

ExportRequest Look::requestFor(Comparison subject) const
{
    for (Compared& item : subject.items)
        item.convention = convention;
    return {Comparison(std::move(subject.items)), style, csv, scale};
}

void checkOutputPath(const QString& path, const QStringList& formats, const QStringList& inputs)
{
    requireFormat(path, formats);
    for (const QString& input : inputs)
        refuseToOverwrite(path, input);
    if (!QFileInfo(QFileInfo(path).path()).isDir())
        throw UserError(Text::tr("%1 cannot be written: its folder does not exist.").arg(path));
}

void Outputs::declare(Arguments& arguments, Subject subject)
{
    arguments.declare(
        "output",
        subject == Subject::Comparison
            ? Text::tr("Write the sectors’ ranks in each table (.xlsx, .csv, .tsv, .tex).")
            : Text::tr("Write the triangulated table (.xlsx, .csv, .tsv, .tex), the ordering (.json), the "
                       "problem in LOLIB’s format (.mat, .lop) or the report (.pdf)."),
        u"FILE"_s);
    for (const Export& each : flaggedExports(subject))
        arguments.declare(each.id, u"%1 (.%2)."_s.arg(each.name, each.formats.join(u", ."_s)), u"FILE"_s);
    arguments.declare("save", Text::tr("Write a study, which the window opens (.triangulum)."), u"STUDY"_s);
    declareLook(arguments);
}

Outputs::Outputs(const Arguments& arguments, Subject subject) : m_look(arguments), m_studies(arguments.texts("save"))
{
    const std::vector<Export> main = mainExports(subject);
    QStringList formats;
    for (const Export& each : main)
        formats << each.formats;
    formats.removeDuplicates();
    for (const QString& path : arguments.texts("output")) {
        const QString format = requireExtension(path, formats);
        m_files.emplace_back(
            *std::ranges::find_if(main, [&](const Export& each) { return each.formats.contains(format); }), path);
    }
    for (const Export& each : flaggedExports(subject))
        for (const QString& path : arguments.texts(each.id))
            m_files.emplace_back(each, path);

    QStringList written;
    for (const auto& [kind, path] : m_files) {
        checkOutputPath(path, kind.formats, arguments.files());
        written << QFileInfo(path).absoluteFilePath();
        if (written.count(written.back()) > 1)
            throw UserError(Text::tr("%1 is named for two exports.").arg(path));
    }
    // An input with this extension is a study, and saving over it keeps all that it held.
    for (const QString& path : m_studies)
        checkOutputPath(path, {studyExtension.toString()}, {});
}

std::vector<Export> Outputs::exports() const
{
    std::vector<Export> kinds(m_files.size());
    std::ranges::transform(m_files, kinds.begin(), &std::pair<Export, QString>::first);
    return kinds;
}

void Outputs::write(const Comparison& comparison, const SavedStudy& study,
                    const std::map<std::string, Comparison>& ofAnalysis) const
{
    QStringList faults;
    const auto attempt = [&](const std::function<void()>& act) {
        try {
            act();
        } catch (const UserError& error) {
            faults << error.message();
        }
    };
    for (const QString& path : m_studies)
        attempt([&] { saveStudy(path, study); });
    for (const auto& [kind, path] : m_files)
        attempt([&] {
            const auto own = ofAnalysis.find(kind.analysis ? kind.analysis : "");
            for (const QString& remark :
                 kind.prepare(m_look.requestFor(own == ofAnalysis.end() ? comparison : own->second), path)({}))
                terminal::note(u"%1: %2"_s.arg(path, remark));
        });
    if (!faults.isEmpty())
        throw UserError(faults.join(u'\n'));
}

} // namespace triangulum
