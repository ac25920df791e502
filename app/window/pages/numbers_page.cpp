#include "app/window/pages/numbers_page.h"

#include "app/study/analyses/registry.h"
#include "app/window/widgets/messages.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace triangulum {

NumbersPage::NumbersPage(Workspace& workspace, NumbersModel::Content content)
    : Page(content == NumbersModel::Content::Flows
               ? Declaration{"numbers", tr("Numbers"), tr("&Numbers")}
               : Declaration{"measures", tr("Measures"), tr("&Measures"), Layout::Wide}),
      m_workspace(workspace),
      m_model(content),
      m_view(new QTableView),
      m_remark(makePlainLabel(this)),
      m_showsLevels(content == NumbersModel::Content::Measures)
{
    m_view->setObjectName(m_showsLevels ? "measures" : "numbers");
    m_view->setAccessibleName(m_showsLevels ? tr("The sectors’ measures") : tr("The table in this order"));
    m_view->setModel(&m_model);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);

    m_view->verticalHeader()->setFixedWidth(NumbersModel::rowHeaderWidth());
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_view->horizontalHeader()->setDefaultSectionSize(NumbersModel::columnWidth());
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    for (QHeaderView* header : {m_view->verticalHeader(), m_view->horizontalHeader()})
        header->setHighlightSections(false);
    if (m_showsLevels) {
        m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        int widest = 0;
        for (int column = 0; column < m_model.columnCount(); ++column)
            widest = std::max(widest, fontMetrics().horizontalAdvance(m_model.labelOf(column, Qt::Horizontal)));
        m_view->horizontalHeader()->setMinimumSectionSize(widest + 12);
        m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }

    auto* search = new QLineEdit;
    search->setObjectName("findRow");
    search->setPlaceholderText(tr("Go to a sector"));
    search->setAccessibleName(tr("Go to a sector"));
    search->setMaximumWidth(NumbersModel::rowHeaderWidth());
    connect(search, &QLineEdit::textEdited, this, [this](const QString& text) { findFrom(0, text); });
    connect(search, &QLineEdit::returnPressed, this,
            [this, search] { findFrom(m_view->currentIndex().row() + 1, search->text()); });

    auto* copyButton = new QToolButton;
    copyButton->setObjectName("copyCells");
    copyButton->setText(tr("Copy"));
    copyButton->setToolTip(tr("Copy the selected cells, or all of them, with their labels"));
    connect(copyButton, &QToolButton::clicked, this, &NumbersPage::copy);

    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(10, 5, 6, 4);
    strip->setSpacing(10);
    strip->addWidget(search);
    strip->addWidget(m_remark, 1);
    strip->addWidget(copyButton);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(strip);
    layout->addWidget(m_view, 1);
    setFocusProxy(m_view);
}

void NumbersPage::refresh()
{
    const StudyTable& table = *m_workspace.selection.table();
    m_model.setOrdering(table, *m_workspace.selection.ordering(), m_workspace.selection.convention());
    if (!m_showsLevels) {
        m_remark->setText(tr("Rows supply columns."));
    } else if (const auto* levels = table.findings.get<Levels>()) {
        QStringList faults{levels->trophic.fault, levels->upstreamness.fault};
        faults.removeDuplicates();
        m_remark->setText(faults.join(u' ').trimmed());
    } else {
        m_remark->setText(tr("Working out the levels…"));
        m_workspace.analyses.start(findAnalysis("levels"), {table.id});
    }
}

void NumbersPage::findFrom(int row, const QString& text)
{
    for (int step = 0; step < m_model.rowCount() && !text.isEmpty(); ++step) {
        const int candidate = (row + step) % m_model.rowCount();
        if (m_model.labelOf(candidate, Qt::Vertical).contains(text, Qt::CaseInsensitive)) {
            m_view->setCurrentIndex(m_model.index(candidate, m_showsLevels ? 0 : candidate));
            m_view->scrollTo(m_view->currentIndex(), QAbstractItemView::PositionAtCenter);
            return;
        }
    }
}

const char* NumbersPage::copy()
{
    const QItemSelection selection = m_view->selectionModel()->selection();
    const QItemSelectionRange cells =
        selection.isEmpty()
            ? QItemSelectionRange(m_model.index(0, 0), m_model.index(m_model.rowCount() - 1, m_model.columnCount() - 1))
            : selection.first();
    QGuiApplication::clipboard()->setText(m_model.tabbed(cells.top(), cells.left(), cells.bottom(), cells.right()));
    return nullptr;
}

} // namespace triangulum
