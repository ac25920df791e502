#include "app/window/pages/firmness_page.h"

#include "app/base/user_error.h"
#include "app/figures/range_figure.h"
#include "app/figures/style.h"
#include "app/study/document/uncertainty.h"
#include "app/table/labels.h"
#include "app/window/widgets/messages.h"

#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace triangulum {

namespace {

/// On paper a name is never cut, but here that would make all of them too small to read.
TablePtr withShortNames(Table table, double width)
{
    const QFontMetricsF metrics(style::font(style::textPixels - 1));
    for (Sector& sector : table.sectors)
        sector = {sector.code, metrics.elidedText(regionFirst(sector), Qt::ElideRight, width)};
    return std::make_shared<const Table>(std::move(table));
}

} // namespace

class FirmnessPage::Canvas : public QWidget
{
public:
    void setDrawing(Drawing drawing)
    {
        m_drawing = std::move(drawing);
        resize(m_drawing.size);
        update();
    }

protected:
    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), Qt::white);
        if (m_drawing.paint)
            m_drawing.paint(painter);
    }

private:
    Drawing m_drawing;
};

FirmnessPage::FirmnessPage(Workspace& workspace)
    : Page({"firmness", tr("Firmness"), tr("Firmn&ess")}),
      m_selection(workspace.selection),
      m_views(new QStackedLayout(this)),
      m_scroller(new QScrollArea),
      m_canvas(new Canvas)
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* invitation = new QWidget;
    QLabel* text = makePlainLabel(invitation);
    text->setText(
        tr("A proven ordering is the best for these very figures. But figures are estimates, and are revised. To see "
           "which ranks survive that, Triangulum draws many plausible tables and solves each."));
    text->setAlignment(Qt::AlignCenter);
    auto* start = new QPushButton(tr("How Firm Are the Ranks…"));
    start->setObjectName("drawTables");
    connect(start, &QPushButton::clicked, this, [this] { emit actionRequested(u"uncertainty"_s); });
    auto* layout = new QVBoxLayout(invitation);
    layout->setContentsMargins(60, 0, 60, 0);
    layout->addStretch();
    layout->addWidget(text);
    layout->addWidget(start, 0, Qt::AlignHCenter);
    layout->addStretch();

    m_canvas->setObjectName("distribution");
    m_scroller->setAccessibleName(tr("Distribution of Ranks"));
    m_scroller->setWidget(m_canvas);
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setBackgroundRole(QPalette::Base);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_views->addWidget(invitation);
    m_views->addWidget(m_scroller);
}

void FirmnessPage::refresh()
{
    const StudyTable& table = *m_selection.table();
    const auto* found = table.findings.get<Uncertainty>();
    m_views->setCurrentIndex(found ? 1 : 0);
    const bool isShown = m_shown && m_shown->table->findings.get<Uncertainty>() == found &&
                         m_shown->table->id == table.id && m_shown->convention == m_selection.convention() &&
                         m_names == table.table && m_shown->ordering->order == m_selection.ordering()->order;
    if (!found || isShown)
        return;
    m_names = table.table;
    StudyTable shortened = table;
    shortened.table = withShortNames(*table.table, 0.42 * width());
    m_shown.emplace(shortened, shortened.orderings[m_selection.ordering() - table.orderings.data()],
                    m_selection.convention());

    // A figure at this many dots an inch has text of the screen's size. Each sector gets a line, unless it is a world
    // table.
    constexpr double dotsPerInch = 96;
    const double lines = table.table->size() <= 600 ? table.table->size() : 0;
    const FigureStyle style{.width = std::max(360, width() - m_scroller->verticalScrollBar()->sizeHint().width()) /
                                     dotsPerInch,
                            .height = std::max<double>(height(), 130 + 13.5 * lines) / dotsPerInch,
                            .isTranslated = true};
    try {
        m_canvas->setDrawing(drawRankDistribution(*m_shown, style));
    } catch (const UserError&) {
        // No sector has flows, which the list beside the page says.
        m_canvas->setDrawing({});
    }
}

void FirmnessPage::resizeEvent(QResizeEvent*)
{
    m_shown.reset();
    if (m_selection.table() && isVisible())
        refresh();
}

const char* FirmnessPage::copy()
{
    return m_views->currentIndex() == 1 ? "distribution" : nullptr;
}

} // namespace triangulum
