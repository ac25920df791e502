#include "app/window/pages/convergence_pane.h"

#include "app/study/document/wording.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/preference.h"
#include "app/window/widgets/worded_choice.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QVBoxLayout>

#include <algorithm>

namespace triangulum {

ConvergencePane::ConvergencePane()
    : m_fold(new QToolButton),
      m_summary(makePlainLabel(this)),
      m_clock(new WordedChoice("clock", tr("Horizontal axis"),
                               {{"iterations", tr("Gap by iteration")}, {"seconds", tr("Gap by time")}})),
      m_curves(new Convergence)
{
    m_summary->setObjectName("runDetails");
    connect(m_clock, &QComboBox::currentIndexChanged, this, &ConvergencePane::contentRequested);

    if (preferences::curvesAreFolded.get())
        m_isFolded = true;
    m_fold->setObjectName("foldCurves");
    m_fold->setAutoRaise(true);
    connect(m_fold, &QToolButton::clicked, this, [this] {
        m_isFolded = m_curves->isVisible();
        m_isWatching = !*m_isFolded;
        preferences::curvesAreFolded.set(*m_isFolded);
        emit contentRequested();
    });

    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(4, 2, 6, 3);
    strip->addWidget(m_fold);
    strip->addWidget(m_summary, 1);
    strip->addWidget(m_clock);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(strip);
    layout->addWidget(m_curves, 1);
}

void ConvergencePane::setContent(const StudyTable& table, const NamedOrdering& ordering, Room room)
{
    const bool hasLongRun = std::ranges::any_of(table.orderings, [](const NamedOrdering& each) {
        return each.run && each.run->isLive() && each.run->result.seconds > 1;
    });
    m_isWatching |= !hasLongRun;
    const bool showsCurves =
        room == Room::Main || !m_isFolded.value_or(room == Room::Little) || (hasLongRun && m_isWatching);
    m_curves->setVisible(showsCurves);
    m_clock->setVisible(showsCurves);
    m_fold->setVisible(room != Room::Main);
    m_fold->setArrowType(showsCurves ? Qt::DownArrow : Qt::RightArrow);
    m_fold->setToolTip(showsCurves ? tr("Fold the curves away, until a run lasts long enough to watch")
                                   : tr("Show the curves"));
    m_fold->setAccessibleName(m_fold->toolTip());
    setMaximumHeight(showsCurves ? QWIDGETSIZE_MAX : m_fold->sizeHint().height() + 6);
    m_curves->setContent(table, ordering.id, clock());
    m_summary->setText(ordering.run ? wording::runSummary(ordering.name, *ordering.run) : QString());
}

Convergence::Clock ConvergencePane::clock() const
{
    return static_cast<Convergence::Clock>(m_clock->currentIndex());
}

void ConvergencePane::adapt(ExportRequest& request) const
{
    request.clock = clock();
}

void ConvergencePane::saveView(StudyView& view) const
{
    view.clock = m_clock->word();
}

void ConvergencePane::restoreView(const StudyView& view)
{
    m_clock->setWord(view.clock);
}

} // namespace triangulum
