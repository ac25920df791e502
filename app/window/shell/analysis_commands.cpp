#include "app/window/shell/analysis_commands.h"

#include "app/base/text.h"
#include "app/study/analyses/registry.h"
#include "app/study/document/derived_orders.h"
#include "app/window/widgets/messages.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QStatusBar>

using namespace Qt::StringLiterals;

namespace triangulum {

AnalysisCommands::AnalysisCommands(Workspace& workspace, QMainWindow* window) : m_workspace(workspace), m_window(window)
{
    connect(&workspace.analyses, &AnalysisQueue::failed, this,
            [this](const QString& cause) { showError(m_window, tr("The analysis failed."), cause); });
}

void AnalysisCommands::addMenu(Actions& actions)
{
    QMenu* menu = actions.addMenu(tr("&Analyse"));
    for (const Analysis& analysis : offeredAnalyses(Analysis::Subject::OneTable)) {
        const auto start = [this, analysis] {
            withSettings(analysis,
                         [this, analysis, id = m_workspace.selection.table()->id](const AnalysisSettings& settings) {
                             m_workspace.analyses.startForEach(analysis, {id}, settings);
                         });
        };
        actions.add(menu, analysis.id, analysis.command, analysis.shortcut, actions.hasTable, start)
            ->setToolTip(analysis.help);
    }
    const auto testMoves = [this] {
        const Analysis analysis = findAnalysis("uncertainty");
        withSettings(analysis, [this, analysis](const AnalysisSettings& settings) {
            m_workspace.analyses.startForEach(analysis, m_workspace.selection.tickedTables(), settings);
        });
    };
    actions.add(
        menu, "testMoves", tr("Test the &Moves Between Tables…"), {},
        [this] { return m_workspace.study.tables().size() > 1; }, testMoves);
    menu->addSeparator();
    actions.add(menu, "loadOrdering", tr("&Load an Ordering…"), u"Ctrl+L"_s, actions.hasTable,
                [this] { loadOrdering(); });
    QMenu* byMeasure = menu->addMenu(tr("&Order By"));
    for (const Measure& measure : allMeasures())
        actions.add(byMeasure, measure.id, measure.name, {}, actions.hasTable, [this, measure] { orderBy(measure); });
}

void AnalysisCommands::withSettings(const Analysis& analysis, const std::function<void(const AnalysisSettings&)>& start)
{
    if (analysis.parameters.empty()) {
        start({});
        return;
    }
    QDialog* dialog = makeDialog(m_window, analysis.title);
    auto* form = new QFormLayout(dialog);
    form->setSizeConstraint(QLayout::SetFixedSize);
    QLabel* help = makePlainLabel(dialog);
    help->setText(analysis.help);
    form->addRow(help);
    for (const AnalysisParameter& parameter : analysis.parameters) {
        auto* field = new QDoubleSpinBox;
        field->setObjectName(parameter.flag);
        field->setDecimals(parameter.isWhole ? 0 : 1);
        field->setRange(parameter.least, parameter.most);
        field->setValue(m_settings.valueOf(parameter));
        connect(dialog, &QDialog::accepted, this,
                [this, field, flag = parameter.flag] { m_settings.values[flag] = field->value(); });
        form->addRow(parameter.label, field);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("start");
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [this, start] {
        constexpr int worldSize = 500;
        if (const auto* entry = m_workspace.selection.table(); entry && entry->table->size() >= worldSize)
            m_window->statusBar()->showMessage(
                tr("Results appear as they come in. On a world table, the first may take minutes."), 8000);
        start(m_settings);
    });
    form->addRow(buttons);
    dialog->open();
}

void AnalysisCommands::addOrdering(TableId table, const QString& name, Ordering order)
{
    m_workspace.selection.setCurrent(m_workspace.editor.addOrdering(table, name, std::move(order)));
}

void AnalysisCommands::orderBy(const Measure& measure)
{
    const TableId id = m_workspace.selection.table()->id;
    const auto add = [this, measure, id, order = m_workspace.selection.ordering()->order](const auto&...) {
        attempt(m_window,
                [&] { addOrdering(id, measure.name, orderByMeasure(*m_workspace.study.table(id), *order, measure)); });
    };
    if (measure.kind == Measure::Kind::Level)
        m_workspace.analyses.start(findAnalysis("levels"), {id}, {}, add);
    else
        add();
}

QInputDialog* AnalysisCommands::loadOrdering()
{
    QInputDialog* dialog =
        makeQuestion(m_window, tr("Load an Ordering"),
                     tr("Type or paste the sectors’ codes or names, suppliers first, one to a line:"));
    dialog->setOption(QInputDialog::UsePlainTextEditForTextInput);
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this, id = m_workspace.selection.table()->id](const QString& list) {
                if (!m_workspace.study.table(id))
                    return;
                try {
                    const auto [order, added] = orderFromList(*m_workspace.study.table(id), list);
                    addOrdering(id, added.isEmpty() ? tr("Loaded") : tr("Loaded and completed"), order);
                    if (!added.isEmpty())
                        m_window->statusBar()->showMessage(
                            tr("Not in the list, and put where they fit best: %1.").arg(Text::someOf(added)));
                } catch (const UserError& error) {
                    // The list comes back, so that it can be mended.
                    QInputDialog* again = loadOrdering();
                    again->setTextValue(list);
                    showError(again, tr("The list cannot be loaded."), error.message());
                }
            });
    dialog->open();
    return dialog;
}

} // namespace triangulum
