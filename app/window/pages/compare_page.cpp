#include "app/window/pages/compare_page.h"

#include "app/base/text.h"
#include "app/figures/comparison_chart.h"
#include "app/figures/flow_scale.h"
#include "app/study/analyses/registry.h"
#include "app/study/document/wording.h"
#include "app/window/pages/side_by_side.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/warning_label.h"
#include "app/window/widgets/worded_choice.h"

#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QTableView>
#include <QVBoxLayout>

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {

ComparePage::ComparePage(Workspace& workspace)
    : Page({"compare", tr("Compare"), tr("&Compare"), Layout::WithTicks}),
      m_workspace(workspace),
      m_mode(new WordedChoice("compareMode", tr("What to compare"),
                              {{"ranks", tr("Ranks")},
                               {"heatmaps", tr("Heatmaps side by side")},
                               {"correlations", tr("Rank correlations")},
                               {"linearity", tr("Linearity")},
                               {"reversals", tr("Firm reversals")}})),
      m_caption(makePlainLabel(this)),
      m_warning(new WarningLabel("compareWarning")),
      m_views(new QStackedWidget),
      m_chart(new ComparisonChart),
      m_sideBySide(new SideBySide),
      m_reversalList(new QTreeView)
{
    m_caption->setObjectName("compareCaption");
    m_caption->setContentsMargins(10, 0, 10, 4);
    connect(m_mode, &QComboBox::currentIndexChanged, this, [this] {
        if (isVisible())
            refresh();
    });
    connect(m_sideBySide, &SideBySide::hovered, this, &Page::hovered);
    setFocusProxy(m_mode);
    // Its buttons must not take room from the panels beside the other pages.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* matrix = new QTableView;
    matrix->setObjectName("agreement");
    matrix->setAccessibleName(tr("Rank correlations"));
    matrix->setModel(&m_agreement);
    matrix->setTabKeyNavigation(false);
    matrix->setEditTriggers(QAbstractItemView::NoEditTriggers);
    matrix->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    matrix->horizontalHeader()->setDefaultAlignment(Qt::AlignCenter | static_cast<Qt::Alignment>(Qt::TextWordWrap));
    matrix->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance(u"-0.000"_s) + 8);
    m_reversalList->setObjectName("reversals");
    m_reversalList->setAccessibleName(tr("Firm reversals"));
    m_reversalList->setModel(&m_reversals);
    m_reversalList->setRootIsDecorated(false);
    m_reversalList->setUniformRowHeights(true);
    m_reversalList->setAlternatingRowColors(true);
    m_reversalList->header()->setStretchLastSection(false);
    m_reversalList->header()->setDefaultSectionSize(24 * fontMetrics().horizontalAdvance(u'c'));
    for (const int column : {ReversalModel::EarlierColumn, ReversalModel::LaterColumn})
        m_reversalList->header()->setSectionResizeMode(column, QHeaderView::Stretch);
    for (QWidget* page : std::initializer_list<QWidget*>{m_chart, m_sideBySide, matrix, m_reversalList, new QWidget})
        m_views->addWidget(page);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(makeStrip());
    layout->addLayout(makeWarningStrip());
    layout->addWidget(m_caption);
    layout->addWidget(m_views, 1);
}

QLayout* ComparePage::makeStrip()
{
    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(10, 5, 6, 4);
    strip->setSpacing(6);
    const auto addButton = [&](const char* name, const QString& text, const QString& help,
                               const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(help);
        connect(button, &QPushButton::clicked, this, [this, act] { attempt(window(), act); });
        strip->addWidget(button);
        return button;
    };

    Selection& selection = m_workspace.selection;
    strip->addWidget(m_mode);
    addButton("untick", tr("Untick All"),
              tr("Start afresh, and tick the orderings to compare in the study on the left."),
              [&] { selection.setTicked({}); });
    strip->addStretch();

    m_triangulate = addButton("triangulateEvery", tr("Triangulate Every Table"), {},
                              [this] { emit actionRequested(u"triangulateAll"_s); });
    m_analyses << addButton("testTheMoves", tr("Test the Moves…"),
                            tr("See which changes of rank stand if each flow is a little uncertain."),
                            [this] { emit actionRequested(u"testMoves"_s); });
    for (const Analysis& analysis : offeredAnalyses(Analysis::Subject::Comparison)) {
        // One ordering for all tables has no moves to show, only what it costs.
        const auto show = [this, analysis](const auto&...) {
            if (!analysis.givesOptima)
                m_mode->setCurrentIndex(Linearity);
        };
        m_analyses << addButton(analysis.id, analysis.command, analysis.help, [&, analysis, show] {
            m_workspace.analyses.start(analysis, selection.tickedTables(), {}, show);
        });
    }
    m_analyses << addButton("borrow", tr("Apply the First Ordering"),
                            tr("See each of the other tables in the order of the first, and what linearity it loses."),
                            [&] { m_workspace.applyOrdering(selection.ticked().front(), selection.tickedTables()); });
    return strip;
}

QLayout* ComparePage::makeWarningStrip()
{
    m_commonSectors = new QPushButton(tr("Use Common Sectors"));
    m_commonSectors->setObjectName("useCommonSectors");
    m_commonSectors->setToolTip(
        tr("Add up each table to the finest sectors that all of them have, and triangulate those."));
    connect(m_commonSectors, &QPushButton::clicked, this, [this] { emit actionRequested(u"commonSectors"_s); });
    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(10, 0, 6, 4);
    strip->setSpacing(6);
    strip->addWidget(m_warning, 1);
    strip->addWidget(m_commonSectors);
    return strip;
}

ComparePage::Mode ComparePage::mode() const
{
    return static_cast<Mode>(m_mode->currentIndex());
}

void ComparePage::markSector(const Table& table, int sector)
{
    m_sideBySide->markSector(&table, sector);
}

const char* ComparePage::copy()
{
    constexpr std::array exports{"slope-chart", "side-by-side", "correlations", "series", "reversals"};
    return m_workspace.selection.ticked().size() < 2 || (mode() == Reversals && m_reversals.rowCount() == 0)
               ? nullptr
               : exports[mode()];
}

void ComparePage::adapt(ExportRequest& request) const
{
    if (request.subject.items.size() > 1 && m_sideBySide->isVisible())
        request.zoom = m_sideBySide->zoom();
}

void ComparePage::saveView(StudyView& view) const
{
    view.comparison = m_mode->word();
}

void ComparePage::restoreView(const StudyView& view)
{
    m_mode->setWord(view.comparison);
}

void ComparePage::refresh()
{
    const std::optional<Comparison> comparison = m_workspace.selection.comparison();
    const bool spansTables = comparison && comparison->spansTables();
    const bool isUnsolved = spansTables && std::ranges::any_of(comparison->items, [](const Compared& item) {
                                return item.table->orderings.size() == 1;
                            });
    m_triangulate->setVisible(isUnsolved);
    for (QPushButton* button : m_analyses) {
        button->setVisible(!isUnsolved);
        button->setEnabled(spansTables && comparison->match.count() > 1);
    }
    const bool needsCommonSectors = !m_workspace.selection.unlikeTables().empty();
    m_commonSectors->setVisible(needsCommonSectors);
    QStringList warnings = comparison ? wording::doubts(*comparison) : QStringList();
    if (needsCommonSectors)
        warnings << tr(
            "The tables have different sectors. Use Common Sectors adds them up to sectors that they share.");
    m_warning->showText(warnings.join(u' '));
    if (!comparison || (comparison->match.count() < 2 && (mode() == Ranks || mode() == Agreement))) {
        m_views->setCurrentIndex(m_views->count() - 1);
        m_caption->setText(comparison ? QString() : tr("Tick two or more orderings in the study on the left."));
        return;
    }

    QStringList lines = QStringList{display(*comparison)} + remarksOn(*comparison);
    const auto isFileOrder = [](const Compared& item) { return item.ordering == item.table->orderings.data(); };
    if (spansTables && std::ranges::any_of(comparison->items, isFileOrder))
        lines.prepend(tr("Some of these tables are still in the order of their file."));
    m_caption->setText(lines.join(u' '));
    QStringList unranked = comparison->apart;
    for (const QStringList& labels : comparison->match.unmatched)
        unranked << labels;
    m_caption->setToolTip(unranked.isEmpty() ? QString() : plainToolTip(unranked.join(u"; "_s)));
}

QStringList ComparePage::remarksOn(const Comparison& comparison) const
{
    QStringList lines;
    if (mode() == Ranks || mode() == Agreement) {
        if (comparison.spansTables())
            lines << wording::basis(comparison);
        QStringList unmatched;
        for (const QStringList& labels : comparison.match.unmatched)
            unmatched << labels;
        unmatched.removeDuplicates();
        if (!unmatched.isEmpty())
            lines << tr("Not in every table, and so not ranked: %1.").arg(Text::someOf(unmatched));
        lines << wording::setApart(comparison.apart);
    }
    lines << m_workspace.selection.remark();
    lines.removeAll(QString());
    return lines;
}

QString ComparePage::display(const Comparison& comparison)
{
    m_views->setCurrentIndex(mode() == Linearity   ? Ranks
                             : mode() == Reversals ? m_views->indexOf(m_reversalList)
                                                   : mode());
    switch (mode()) {
    case Ranks:
        m_chart->setContent(comparison, ComparisonChart::Content::Ranks);
        return describe(Moves(comparison), comparison) + u' ' + wording::agreement(comparison);
    case Heatmaps:
        m_sideBySide->setContent(comparison.items.front(), comparison.items.back());
        return (canShareScale(comparison.items.front(), comparison.items.back())
                    ? tr("The first and the last of the ticked orderings, on one colour scale.")
                    : tr("The first and the last of the ticked orderings. Their units differ, so each has its own "
                         "colour scale.")) +
               u' ' + tr("Zoom, pointer and clicks act on both.");
    case Agreement:
        showAgreement(comparison);
        return tr("Kendall’s τ above the diagonal, and Spearman’s ρ below it.");
    case Linearity:
        m_chart->setContent(comparison, ComparisonChart::Content::Linearity);
        return tr("The linearity of each ticked ordering.");
    case Reversals: {
        const Moves moves(comparison);
        m_reversals.setContent(comparison, moves.reversals);
        m_reversalList->setColumnHidden(ReversalModel::TablesColumn, comparison.items.size() == 2);
        return moves.percent ? countReversals(moves, comparison) + u' ' +
                                   tr("Each pair stands one way in 95 % of one table’s draws, and the other way in 95 "
                                      "% of the other’s.")
                             : tr("Tick the best ordering of each table, and press Test the Moves.");
    }
    }
    return {};
}

void ComparePage::showAgreement(const Comparison& comparison)
{
    const auto count = static_cast<int>(comparison.items.size());
    const auto matrix = comparison.correlations();
    m_agreement.setRowCount(count);
    m_agreement.setColumnCount(count);
    // Many long titles would be cut above the columns, so numbers stand for them there.
    QStringList rows = comparison.titles();
    QStringList columns = rows;
    const auto fits = [&](const QString& title) {
        return fontMetrics().horizontalAdvance(title) + 12 <= 0.7 * width() / count;
    };
    for (int i = 0; i < count && !std::ranges::all_of(comparison.titles(), fits); ++i) {
        columns[i] = QString::number(i + 1);
        rows[i] = u"%1  %2"_s.arg(columns[i], fontMetrics().elidedText(rows[i], Qt::ElideLeft, width() / 3));
    }
    m_agreement.setHorizontalHeaderLabels(columns);
    m_agreement.setVerticalHeaderLabels(rows);
    for (int row = 0; row < count; ++row) {
        for (int column = 0; column < count; ++column) {
            const std::optional<double> value =
                row < column ? matrix[row][column].kendall : matrix[row][column].spearman;
            const Side side = row == column ? Side::Diagonal : value < 0 ? Side::Feedback : Side::Forward;
            m_agreement.setItemData(
                m_agreement.index(row, column),
                {{Qt::DisplayRole, row == column ? QString() : wording::correlation(value)},
                 {Qt::BackgroundRole,
                  QColor(FlowScale().colour(side, row == column ? 0 : 0.55 * std::pow(value.value_or(0), 4)))},
                 {Qt::ForegroundRole, QColor(Qt::black)},
                 {Qt::TextAlignmentRole, int{Qt::AlignCenter}}});
        }
    }
}

} // namespace triangulum
