#include "app/window/pages/convergence_pane.h"

#include "app/study/document/wording.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/worded_choice.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QVBoxLayout>

#include <algorithm>

namespace triangulum {

ConvergencePane::ConvergencePane()
    : m_summary(makePlainLabel(this)),
      m_clock(new WordedChoice("clock", tr("Horizontal axis"),
                               {{"iterations", tr("Gap by iteration")}, {"seconds", tr("Gap by time")}})),
      m_curves(new Convergence)
{
    m_summary->setObjectName("runDetails");
    connect(m_clock, &QComboBox::currentIndexChanged, this, &ConvergencePane::contentRequested);

    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(10, 2, 6, 3);
    strip->addWidget(m_summary, 1);
    strip->addWidget(m_clock);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(strip);
    layout->addWidget(m_curves, 1);
}

void ConvergencePane::setContent(const StudyTable& table, const NamedOrdering& ordering, bool hasRoom)
{
    const bool showsCurves = hasRoom || std::ranges::any_of(table.orderings, [](const NamedOrdering& each) {
                                 return each.run && each.run->isLive() && each.run->result.seconds > 1;
                             });
    m_curves->setVisible(showsCurves);
    m_clock->setVisible(showsCurves);
    setMaximumHeight(showsCurves ? QWIDGETSIZE_MAX : m_summary->fontMetrics().height() + 10);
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
