#include "app/window/result_view.h"

#include "app/figures/convergence.h"
#include "app/figures/heatmap.h"
#include "app/import/importer.h"
#include "app/study/wording.h"
#include "app/table/text.h"
#include "app/window/compare_view.h"
#include "app/window/messages.h"
#include "app/window/numbers_view.h"
#include "app/window/runs_view.h"

#include <QComboBox>
#include <QLabel>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

// How a study file spells the choices, in the order in which they are offered.
const QStringList tabWords{u"heatmap"_s, u"numbers"_s, u"measures"_s, u"compare"_s, u"runs"_s};
const QStringList comparisonWords{u"ranks"_s, u"heatmaps"_s, u"correlations"_s, u"linearity"_s};
const QStringList scaleWords{u"logarithmic"_s, u"linear"_s};
const QStringList clockWords{u"iterations"_s, u"seconds"_s};

} // namespace

ResultView::ResultView(QWidget* parent)
    : QWidget(parent),
      m_headline(makePlainLabel(this)),
      m_source(new QLabel),
      m_runDetails(makePlainLabel(this)),
      m_scale(new QComboBox),
      m_clock(new QComboBox),
      m_heatmap(new Heatmap),
      m_convergence(new Convergence),
      m_convergencePane(makeConvergencePane()),
      m_runs(new RunsView),
      m_numbers(new NumbersView(NumbersModel::Content::Flows)),
      m_measures(new NumbersView(NumbersModel::Content::Measures)),
      m_compare(new CompareView),
      m_tabs(new QTabWidget),
      m_splitter(new QSplitter(Qt::Vertical))
{
    m_headline->setObjectName("headline");
    m_headline->setContentsMargins(10, 8, 10, 0);
    QFont font = m_headline->font();
    font.setPointSizeF(font.pointSizeF() * 1.35);
    font.setBold(true);
    m_headline->setFont(font);

    makeTabs();
    m_splitter->addWidget(m_tabs);
    m_splitter->addWidget(m_convergencePane);
    m_splitter->setCollapsible(0, false);
    m_splitter->setSizes({4000, 1000});

    m_source->setObjectName("source");
    m_source->setWordWrap(true);
    m_source->setTextFormat(Qt::RichText);
    m_source->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(m_source, &QLabel::linkActivated, this, &ResultView::sourceRequested);

    m_source->setContentsMargins(10, 3, 10, 5);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_headline);
    layout->addWidget(m_source);
    layout->addWidget(m_splitter, 1);
}

void ResultView::makeTabs()
{
    m_scale->setObjectName("scale");
    m_scale->setAccessibleName(tr("Colour scale"));
    m_scale->addItems({tr("Logarithmic colours"), tr("Linear colours")});
    connect(m_scale, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_heatmap->setScaleKind(static_cast<ScaleKind>(index)); });

    auto* showAll = new QToolButton;
    showAll->setText(tr("Fit"));
    showAll->setToolTip(tr("Show the whole table. Scroll to zoom, and drag to move."));
    connect(showAll, &QToolButton::clicked, m_heatmap, &Heatmap::showAll);
    auto* controls = new QWidget;
    auto* layout = new QHBoxLayout(controls);
    layout->setContentsMargins(0, 0, 6, 1);
    layout->addWidget(m_scale);
    layout->addWidget(showAll);

    m_tabs->setDocumentMode(true);
    m_tabs->setCornerWidget(controls);
    m_tabs->addTab(m_heatmap, tr("Heatmap"));
    m_tabs->addTab(m_numbers, tr("Numbers"));
    m_tabs->addTab(m_measures, tr("Measures"));
    m_tabs->addTab(m_compare, tr("Compare"));
    m_tabs->addTab(m_runs, tr("Runs"));
    connect(m_compare, &CompareView::contentRequested, this, &ResultView::contentRequested);
    connect(m_runs, &RunsView::orderingChosen, this, &ResultView::orderingChosen);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this, controls](int tab) {
        // The heatmap needs the height; beside the list of runs, the curves do.
        controls->setVisible(tab == HeatmapTab);
        emit contentRequested();
        m_splitter->setSizes(tab == HeatmapTab ? QList{4000, 1000} : QList{4600, 5400});
    });
}

QWidget* ResultView::makeConvergencePane()
{
    m_runDetails->setObjectName("runDetails");
    m_clock->setAccessibleName(tr("Horizontal axis"));
    m_clock->addItems({tr("Gap by iteration"), tr("Gap by time")});
    connect(m_clock, &QComboBox::currentIndexChanged, this, &ResultView::contentRequested);

    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(10, 2, 6, 3);
    strip->addWidget(m_runDetails, 1);
    strip->addWidget(m_clock);
    auto* pane = new QWidget;
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(strip);
    layout->addWidget(m_convergence, 1);
    return pane;
}

void ResultView::setContent(const StudyTable& table, const NamedOrdering& ordering)
{
    m_headline->setText(wording::headline(table, ordering));
    QString figures = tr("%1 of %2 lies above the diagonal.")
                          .arg(Text::number(ordering.objective, 12), Text::number(table.problem.offDiagonal(), 12));
    if (table.hasProof())
        figures += u'\n' + wording::tolerance(table.problem);
    m_headline->setToolTip(plainToolTip(figures.trimmed()));

    const QStringList notes = table.notes();
    const QString link =
        notes.isEmpty() ? tr("Change…") : tr("%n note(s), or change…", nullptr, static_cast<int>(notes.size()));
    QString source = tr("Read %1.").arg(describeSource(*table.table));
    if (table.weighting != Weighting())
        source += u' ' + tr("Shown as %1.").arg(table.weighting.description());
    m_source->setText(u"%1 <a href=\"source\">%2</a>"_s.arg(source.toHtmlEscaped(), link));
    if (!table.constraints.empty())
        m_source->setText(u"<b>%1</b> %2"_s.arg(
            tr("Constraints for the next run: %1.").arg(describe(table.constraints, *table.table)).toHtmlEscaped(),
            m_source->text()));
    m_source->setToolTip(notes.isEmpty() ? QString() : plainToolTip(notes.join(u'\n')));
    m_heatmap->setContent(table.table, table.weights, ordering.order);
    m_heatmap->setQuantity(table.quantity());

    const bool hasRuns = table.hasRuns();
    if (!hasRuns && tab() == RunsTab)
        showTab(HeatmapTab);
    m_tabs->setTabEnabled(RunsTab, hasRuns);
    m_runs->setContent(table, ordering);
    if (numbersView())
        numbersView()->setContent(table, ordering);
    m_convergencePane->setVisible(hasRuns && (tab() == HeatmapTab || tab() == RunsTab));
    // On a small screen the heatmap needs the height more than a finished curve does, which the Runs tab still has.
    constexpr int roomyHeight = 700;
    const bool isRunning = std::ranges::any_of(table.orderings, [](const NamedOrdering& each) {
        return each.run && each.run->isLive() && each.run->result.seconds > 1;
    });
    const bool showsCurves = tab() == RunsTab || isRunning || height() >= roomyHeight;
    m_convergence->setVisible(showsCurves);
    m_clock->setVisible(showsCurves);
    m_convergencePane->setMaximumHeight(showsCurves ? QWIDGETSIZE_MAX : m_runDetails->fontMetrics().height() + 10);
    m_convergence->setContent(table, ordering.id, static_cast<Convergence::Clock>(m_clock->currentIndex()));
    m_runDetails->setText(ordering.run ? wording::runSummary(ordering.name, *ordering.run) : QString());
}

ResultView::Tab ResultView::tab() const
{
    return static_cast<Tab>(m_tabs->currentIndex());
}

void ResultView::showTab(Tab tab)
{
    m_tabs->setCurrentIndex(tab);
}

NumbersView* ResultView::numbersView()
{
    return qobject_cast<NumbersView*>(m_tabs->currentWidget());
}

void ResultView::saveView(StudyView& view) const
{
    view.tab = tabWords[tab()];
    view.comparison = comparisonWords[m_compare->mode()];
    view.scale = scaleWords[m_scale->currentIndex()];
    view.clock = clockWords[m_clock->currentIndex()];
    view.zoom = m_heatmap->currentZoom();
}

void ResultView::restoreView(const StudyView& view)
{
    const auto indexOf = [](const QStringList& words, const QString& word) {
        return std::max(0, static_cast<int>(words.indexOf(word)));
    };
    m_compare->setMode(static_cast<CompareView::Mode>(indexOf(comparisonWords, view.comparison)));
    m_scale->setCurrentIndex(indexOf(scaleWords, view.scale));
    m_clock->setCurrentIndex(indexOf(clockWords, view.clock));
    m_tabs->setCurrentIndex(indexOf(tabWords, view.tab));
    m_heatmap->setZoom(view.zoom);
}

ExportRequest ResultView::requestFor(Comparison subject) const
{
    const bool isComparison = subject.items.size() > 1;
    const bool isPairShown = tab() == CompareTab && m_compare->mode() == CompareView::Heatmaps;
    ExportRequest request{.subject = std::move(subject),
                          .clock = static_cast<Convergence::Clock>(m_clock->currentIndex())};
    if (!isComparison) {
        request.scale = static_cast<ScaleKind>(m_scale->currentIndex());
        request.zoom = m_heatmap->currentZoom();
    } else if (isPairShown) {
        request.zoom = m_compare->sideBySide().zoom();
    }
    return request;
}

void ResultView::clear()
{
    m_heatmap->clear();
}

} // namespace triangulum
