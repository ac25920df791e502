#include "app/window/compare_view.h"

#include "app/figures/comparison_chart.h"
#include "app/figures/flow_scale.h"
#include "app/table/text.h"
#include "app/window/messages.h"
#include "solverlib/analysis/rank_correlation.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QTableView>
#include <QVBoxLayout>

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString correlationText(std::optional<double> value)
{
    return value ? QLocale().toString(*value, 'f', 3) : u"–"_s;
}

} // namespace

CompareView::CompareView(QWidget* parent)
    : QWidget(parent),
      m_mode(new QComboBox),
      m_triangulate(new QPushButton(tr("Triangulate Every Table"))),
      m_align(new QPushButton(tr("Align Optima"))),
      m_borrow(new QPushButton(tr("Apply the First Ordering"))),
      m_caption(makePlainLabel(this)),
      m_pages(new QStackedWidget),
      m_chart(new ComparisonChart),
      m_sideBySide(new SideBySide)
{
    m_mode->setObjectName("compareMode");
    m_mode->setAccessibleName(tr("What to compare"));
    m_mode->addItems({tr("Ranks"), tr("Heatmaps side by side"), tr("Rank correlations"), tr("Linearity")});
    m_align->setObjectName("align");
    m_align->setToolTip(
        tr("Among each table’s optimal orderings, find those that agree most, so that only real change is left."));
    m_borrow->setObjectName("borrow");
    m_borrow->setToolTip(tr("See each of the other tables in the order of the first, and what linearity it loses."));
    m_caption->setObjectName("compareCaption");
    m_caption->setContentsMargins(10, 0, 10, 4);
    connect(m_mode, &QComboBox::currentIndexChanged, this, &CompareView::contentRequested);
    connect(m_align, &QPushButton::clicked, this, &CompareView::alignRequested);
    connect(m_borrow, &QPushButton::clicked, this, &CompareView::borrowRequested);

    connect(m_triangulate, &QPushButton::clicked, this, &CompareView::triangulationRequested);
    auto* untick = new QPushButton(tr("Untick All"));
    untick->setObjectName("untick");
    untick->setToolTip(tr("Start afresh, and tick the orderings to compare in the study on the left."));
    connect(untick, &QPushButton::clicked, this, &CompareView::untickRequested);

    auto* matrix = new QTableView;
    matrix->setObjectName("agreement");
    matrix->setAccessibleName(tr("Rank correlations"));
    matrix->setModel(&m_agreement);
    matrix->setTabKeyNavigation(false);
    matrix->setEditTriggers(QAbstractItemView::NoEditTriggers);
    matrix->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    matrix->horizontalHeader()->setDefaultAlignment(Qt::AlignCenter | static_cast<Qt::Alignment>(Qt::TextWordWrap));
    matrix->horizontalHeader()->setMinimumSectionSize(8 * fontMetrics().horizontalAdvance(u'c'));
    for (QWidget* page : std::initializer_list<QWidget*>{m_chart, m_sideBySide, matrix, new QWidget})
        m_pages->addWidget(page);

    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(10, 5, 6, 4);
    strip->setSpacing(6);
    strip->addWidget(m_mode);
    strip->addWidget(untick);
    strip->addStretch();
    strip->addWidget(m_triangulate);
    strip->addWidget(m_align);
    strip->addWidget(m_borrow);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(strip);
    layout->addWidget(m_caption);
    layout->addWidget(m_pages, 1);
}

std::optional<Comparison> CompareView::comparisonOf(const Study& study, const std::vector<OrderingId>& ids)
{
    std::vector<Compared> items;
    items.reserve(ids.size());
    for (const OrderingId id : ids)
        items.emplace_back(*study.tableOf(id), *study.ordering(id));
    return items.size() < 2 ? std::nullopt : std::optional(Comparison(std::move(items)));
}

CompareView::Mode CompareView::mode() const
{
    return static_cast<Mode>(m_mode->currentIndex());
}

void CompareView::setMode(Mode mode)
{
    m_mode->setCurrentIndex(mode);
}

void CompareView::setContent(const Study& study, const std::vector<OrderingId>& ids)
{
    const std::optional<Comparison> comparison = comparisonOf(study, ids);
    const bool spansTables = comparison && comparison->spansTables();
    const bool isUnsolved = spansTables && std::ranges::any_of(comparison->items, [](const Compared& item) {
                                return item.table->orderings.size() == 1;
                            });
    m_triangulate->setVisible(isUnsolved);
    for (QPushButton* button : {m_align, m_borrow}) {
        button->setVisible(!isUnsolved);
        button->setEnabled(spansTables && comparison->match.count() > 1);
    }
    if (!comparison) {
        m_pages->setCurrentIndex(m_pages->count() - 1);
        m_caption->setText(tr("Tick two or more orderings in the study on the left."));
        return;
    }

    QStringList lines{display(*comparison)};
    QStringList unmatched;
    for (const QStringList& labels : comparison->match.unmatched)
        unmatched << labels;
    unmatched.removeDuplicates();
    if (!unmatched.isEmpty())
        lines << tr("Not in every table, and so not ranked: %1.").arg(Text::someOf(unmatched));
    const auto isFileOrder = [](const Compared& item) { return item.ordering == item.table->orderings.data(); };
    if (spansTables && std::ranges::any_of(comparison->items, isFileOrder))
        lines.prepend(tr("Some of these tables are still in the order of their file."));
    if (const QString remark = remarkOn(ids); !remark.isEmpty())
        lines << remark;
    else if (spansTables && !isUnsolved && mode() == Ranks)
        lines << tr("A move may be a mere tie between optimal orderings, unless they are aligned.");
    m_caption->setText(lines.join(u' '));
    m_caption->setToolTip(unmatched.isEmpty() ? QString() : plainToolTip(unmatched.join(u"; "_s)));
}

QString CompareView::display(const Comparison& comparison)
{
    m_pages->setCurrentIndex(mode() == Linearity ? Ranks : mode());
    switch (mode()) {
    case Ranks:
        m_chart->setContent(comparison, ComparisonChart::Content::Ranks);
        return tr("The largest movers are in colour. From first to last, Kendall’s τ is %1 and Spearman’s ρ is %2.")
            .arg(correlationText(kendallTau(comparison.ranks.front(), comparison.ranks.back())),
                 correlationText(spearmanRho(comparison.ranks.front(), comparison.ranks.back())));
    case Heatmaps:
        m_sideBySide->setContent(comparison.items.front(), comparison.items.back());
        return tr("The first and the last of the ticked orderings, on one colour scale. Zoom, pointer and clicks act "
                  "on both.");
    case Agreement:
        showAgreement(comparison);
        return tr("Kendall’s τ above the diagonal, and Spearman’s ρ below it.");
    case Linearity:
        m_chart->setContent(comparison, ComparisonChart::Content::Linearity);
        return tr("The linearity of each ticked ordering.");
    }
    return {};
}

void CompareView::showAgreement(const Comparison& comparison)
{
    const auto count = static_cast<int>(comparison.items.size());
    m_agreement.setRowCount(count);
    m_agreement.setColumnCount(count);
    m_agreement.setHorizontalHeaderLabels(comparison.titles());
    m_agreement.setVerticalHeaderLabels(comparison.titles());
    for (int row = 0; row < count; ++row) {
        for (int column = 0; column < count; ++column) {
            const auto correlate = row < column ? kendallTau : spearmanRho;
            const std::optional<double> value = correlate(comparison.ranks[row], comparison.ranks[column]);
            const Side side = row == column ? Side::Diagonal : value < 0 ? Side::Feedback : Side::Forward;
            m_agreement.setItemData(
                m_agreement.index(row, column),
                {{Qt::DisplayRole, row == column ? QString() : correlationText(value)},
                 {Qt::BackgroundRole,
                  QColor(FlowScale().colour(side, row == column ? 0 : 0.55 * std::pow(value.value_or(0), 4)))},
                 {Qt::ForegroundRole, QColor(Qt::black)},
                 {Qt::TextAlignmentRole, int{Qt::AlignCenter}}});
        }
    }
}

} // namespace triangulum
