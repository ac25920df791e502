#include "app/window/result_view.h"

#include "app/figures/convergence.h"
#include "app/figures/heatmap.h"
#include "app/import/importer.h"
#include "app/study/wording.h"
#include "app/table/text.h"
#include "app/window/messages.h"

#include <QComboBox>
#include <QLabel>
#include <QSplitter>
#include <QToolButton>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// A figure under a strip of controls.
QWidget* makePane(QWidget* text, const QList<QWidget*>& controls, QWidget* figure)
{
    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(10, 2, 6, 3);
    strip->setSpacing(6);
    strip->addWidget(text, 1);
    for (QWidget* control : controls)
        strip->addWidget(control);

    auto* pane = new QWidget;
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(strip);
    layout->addWidget(figure, 1);
    return pane;
}

} // namespace

ResultView::ResultView(QWidget* parent)
    : QWidget(parent),
      m_headline(makePlainLabel(this)),
      m_source(new QLabel),
      m_runDetails(makePlainLabel(this)),
      m_clock(new QComboBox),
      m_heatmap(new Heatmap),
      m_convergence(new Convergence),
      m_convergencePane(makeConvergencePane())
{
    m_headline->setObjectName("headline");
    m_headline->setContentsMargins(10, 8, 10, 0);
    QFont font = m_headline->font();
    font.setPointSizeF(font.pointSizeF() * 1.35);
    font.setBold(true);
    m_headline->setFont(font);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(makeHeatmapPane());
    splitter->addWidget(m_convergencePane);
    splitter->setStretchFactor(0, 5);
    splitter->setStretchFactor(1, 1);
    splitter->setCollapsible(0, false);
    splitter->setSizes({4000, 1000});

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_headline);
    layout->addWidget(splitter, 1);
}

QWidget* ResultView::makeHeatmapPane()
{
    m_source->setObjectName("source");
    m_source->setWordWrap(true);
    m_source->setTextFormat(Qt::RichText);
    m_source->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(m_source, &QLabel::linkActivated, this, &ResultView::sourceRequested);

    auto* scale = new QComboBox;
    scale->setObjectName("scale");
    scale->setAccessibleName(tr("Colour scale"));
    scale->addItems({tr("Logarithmic colours"), tr("Linear colours")});
    connect(scale, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_heatmap->setScaleKind(static_cast<ScaleKind>(index)); });

    auto* showAll = new QToolButton;
    showAll->setText(tr("Fit"));
    showAll->setToolTip(tr("Show the whole table. Scroll to zoom, and drag to move."));
    connect(showAll, &QToolButton::clicked, m_heatmap, &Heatmap::showAll);
    return makePane(m_source, {scale, showAll}, m_heatmap);
}

QWidget* ResultView::makeConvergencePane()
{
    m_runDetails->setObjectName("runDetails");
    m_clock->setAccessibleName(tr("Horizontal axis"));
    m_clock->addItems({tr("Gap by iteration"), tr("Gap by time")});
    connect(m_clock, &QComboBox::currentIndexChanged, this, &ResultView::contentRequested);
    return makePane(m_runDetails, {m_clock}, m_convergence);
}

void ResultView::setContent(const StudyTable& table, const NamedOrdering& ordering)
{
    m_headline->setText(wording::headline(table, ordering));
    QString figures = tr("%1 of %2 lies above the diagonal.")
                          .arg(Text::number(ordering.objective, 12), Text::number(table.problem.offDiagonal(), 12));
    if (table.hasProof())
        figures += u'\n' + wording::tolerance(table.problem);
    m_headline->setToolTip(plainToolTip(figures.trimmed()));

    const QStringList& notes = table.table->provenance.notes;
    const QString link =
        notes.isEmpty() ? tr("Change…") : tr("%n note(s), or change…", nullptr, static_cast<int>(notes.size()));
    m_source->setText(
        u"%1 <a href=\"source\">%2</a>"_s.arg(tr("Read %1.").arg(describeSource(*table.table)).toHtmlEscaped(), link));
    m_source->setToolTip(notes.isEmpty() ? QString() : plainToolTip(notes.join(u'\n')));
    m_heatmap->setContent(table.table, table.table->flows, ordering.order);

    const bool hasRuns =
        std::ranges::any_of(table.orderings, [](const NamedOrdering& each) { return each.run.has_value(); });
    m_convergencePane->setVisible(hasRuns);
    m_convergence->setContent(table, ordering.id, static_cast<Convergence::Clock>(m_clock->currentIndex()));
    m_runDetails->setText(ordering.run ? wording::runSummary(ordering.name, *ordering.run) : QString());
}

void ResultView::clear()
{
    m_heatmap->clear();
}

} // namespace triangulum
