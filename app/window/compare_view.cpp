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
#include <set>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// Each is named by what differs: its table, its ordering, or both.
std::vector<Compared> lookUp(const Study& study, const std::vector<OrderingId>& ids, std::size_t& tableCount)
{
    std::set<const StudyTable*> tables;
    for (const OrderingId id : ids)
        tables.insert(study.tableOf(id));
    tableCount = tables.size();

    std::vector<Compared> compared;
    for (const OrderingId id : ids) {
        Compared& each =
            compared.emplace_back(Compared{study.tableOf(id), study.ordering(id), study.ordering(id)->name});
        if (tableCount > 1)
            each.title =
                tableCount == ids.size() ? each.table->name() : u"%1, %2"_s.arg(each.table->name(), each.title);
    }
    return compared;
}

QStringList titlesOf(const std::vector<Compared>& compared)
{
    QStringList titles;
    for (const Compared& each : compared)
        titles << each.title;
    return titles;
}

QString correlationText(std::optional<double> value)
{
    return value ? QLocale().toString(*value, 'f', 3) : u"–"_s;
}

} // namespace

CompareView::CompareView(QWidget* parent)
    : QWidget(parent),
      m_mode(new QComboBox),
      m_align(new QPushButton(tr("Align Optima"))),
      m_borrow(new QPushButton(tr("Lend the First Order"))),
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

    auto* matrix = new QTableView;
    matrix->setObjectName("agreement");
    matrix->setAccessibleName(tr("Rank correlations"));
    matrix->setModel(&m_agreement);
    matrix->setEditTriggers(QAbstractItemView::NoEditTriggers);
    matrix->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    matrix->horizontalHeader()->setMinimumSectionSize(8 * fontMetrics().averageCharWidth());
    for (QWidget* page : std::initializer_list<QWidget*>{m_chart, m_sideBySide, matrix, new QWidget})
        m_pages->addWidget(page);

    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(10, 5, 6, 4);
    strip->setSpacing(6);
    strip->addWidget(m_mode);
    strip->addStretch();
    strip->addWidget(m_align);
    strip->addWidget(m_borrow);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(strip);
    layout->addWidget(m_caption);
    layout->addWidget(m_pages, 1);
}

void CompareView::setContent(const Study& study, const std::vector<OrderingId>& ids)
{
    std::size_t tableCount = 0;
    const std::vector<Compared> compared = lookUp(study, ids, tableCount);
    m_align->setEnabled(tableCount > 1);
    m_borrow->setEnabled(tableCount > 1);
    if (compared.size() < 2) {
        m_pages->setCurrentIndex(m_pages->count() - 1);
        m_caption->setText(tr("Tick two or more orderings in the study on the left."));
        return;
    }

    std::vector<TablePtr> tables(compared.size());
    std::ranges::transform(compared, tables.begin(), [](const Compared& each) { return each.table->table; });
    if (std::exchange(m_matchedTables, tables) != tables)
        m_match.emplace(tables);

    QStringList lines;
    const int mode = m_mode->currentIndex();
    m_pages->setCurrentIndex(mode == Linearity ? Ranks : mode);
    if (mode == Ranks) {
        lines << showRanks(compared);
    } else if (mode == Agreement) {
        lines << showAgreement(compared);
    } else if (mode == Heatmaps) {
        m_sideBySide->setContent(compared.front(), compared.back());
        lines << tr("The first and the last of the ticked orderings, on one colour scale. Zoom, pointer and clicks act "
                    "on both.");
    } else {
        std::vector<double> shares(compared.size());
        std::ranges::transform(compared, shares.begin(), [](const Compared& each) {
            return each.table->problem.linearity(each.ordering->objective).value_or(NAN);
        });
        m_chart->showLinearities(titlesOf(compared), shares);
        lines << tr("The linearity of each ticked ordering.");
    }

    QStringList unmatched;
    for (const QStringList& labels : m_match->unmatched)
        unmatched << labels;
    unmatched.removeDuplicates();
    if (!unmatched.isEmpty())
        lines << tr("Not in every table, and so not ranked: %1.").arg(Text::someOf(unmatched));
    if (m_remark.first == ids)
        lines << m_remark.second;
    m_caption->setText(lines.join(u' '));
    m_caption->setToolTip(unmatched.isEmpty() ? QString() : plainToolTip(unmatched.join(u"; "_s)));
}

QString CompareView::showRanks(const std::vector<Compared>& compared)
{
    std::vector<std::vector<int>> ranks;
    for (std::size_t t = 0; t < compared.size(); ++t)
        ranks.push_back(withoutGaps(m_match->ranksIn(t, *compared[t].ordering->order)));
    QStringList names;
    for (const int sector : m_match->shared.front())
        names << compared.front().table->table->sectors[sector].name;
    m_chart->showRanks(titlesOf(compared), names, ranks);
    return tr("The largest movers are in colour. From first to last, Kendall’s τ is %1 and Spearman’s ρ is %2.")
        .arg(correlationText(kendallTau(ranks.front(), ranks.back())),
             correlationText(spearmanRho(ranks.front(), ranks.back())));
}

QString CompareView::showAgreement(const std::vector<Compared>& compared)
{
    const auto count = static_cast<int>(compared.size());
    m_agreement.setRowCount(count);
    m_agreement.setColumnCount(count);
    m_agreement.setHorizontalHeaderLabels(titlesOf(compared));
    m_agreement.setVerticalHeaderLabels(titlesOf(compared));
    for (int row = 0; row < count; ++row) {
        for (int column = 0; column < count; ++column) {
            const auto correlate = row < column ? kendallTau : spearmanRho;
            const std::optional<double> value = correlate(m_match->ranksIn(row, *compared[row].ordering->order),
                                                          m_match->ranksIn(column, *compared[column].ordering->order));
            const Side side = row == column ? Side::Diagonal : value < 0 ? Side::Feedback : Side::Forward;
            m_agreement.setItemData(
                m_agreement.index(row, column),
                {{Qt::DisplayRole, row == column ? QString() : correlationText(value)},
                 {Qt::BackgroundRole,
                  QColor(FlowScale::colour(side, row == column ? 0 : 0.55 * std::pow(value.value_or(0), 4)))},
                 {Qt::ForegroundRole, QColor(Qt::black)},
                 {Qt::TextAlignmentRole, int{Qt::AlignCenter}}});
        }
    }
    return tr("Kendall’s τ above the diagonal, and Spearman’s ρ below it.");
}

} // namespace triangulum
