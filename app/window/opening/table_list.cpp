#include "app/window/opening/table_list.h"

#include "app/window/widgets/icons.h"
#include "app/window/widgets/messages.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QItemSelectionModel>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QListWidgetItem>
#include <QSignalBlocker>
#include <QSizePolicy>
#include <QStyle>
#include <QVBoxLayout>

#include <algorithm>
#include <utility>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

struct Entry {
    QString id;
    QString name;
    QString details;
    std::optional<Verdict> verdict; ///< Nothing if it cannot be read.
};

std::vector<Entry> entriesOf(const Reading& reading)
{
    std::vector<Entry> entries;
    for (const FoundTable& found : reading.tables) {
        if (const TablePtr& table = found.table)
            entries.push_back(
                {found.id, found.name,
                 TableList::tr("%n sector(s)", nullptr, table->size()) + u", "_s + nameOf(table->provenance.kind),
                 table->provenance.audit.verdict});
        else
            entries.push_back({found.id, found.name, TableList::tr("cannot be read")});
    }
    for (const FoundRectangle& found : reading.rectangles) {
        const Rectangle& rectangle = *found.rectangle;
        entries.push_back({found.id, rectangle.name,
                           TableList::tr("%1 products by %2 industries")
                                   .arg(rectangle.products.size())
                                   .arg(rectangle.industries.size()) +
                               u", "_s + nameOf(rectangle.provenance.kind),
                           rectangle.provenance.audit.verdict});
    }
    return entries;
}

/// A square that was cut from a supply or use table against the file's totals gives way to the whole rectangle.
qsizetype likeliestRow(const Reading& reading)
{
    const TablePtr first = reading.tables.empty() ? nullptr : reading.tables.front().table;
    const bool isPoor =
        !first || first->provenance.kind == TableKind::Supply ||
        (first->provenance.kind == TableKind::Use && first->provenance.audit.verdict == Verdict::Contradicted);
    return isPoor && !reading.rectangles.empty() ? std::ssize(reading.tables) : 0;
}

void present(QListWidgetItem& item, const Entry& entry)
{
    const Verdict verdict = entry.verdict.value_or(Verdict::Contradicted);
    const auto place = static_cast<int>(verdict);
    const QString words = QStringList{TableList::tr("The file’s totals confirm it."),
                                      TableList::tr("The file has too few totals to confirm it."),
                                      TableList::tr("The file contradicts it.")}[place];
    item.setText(entry.name + u'\n' + entry.details);
    item.setIcon(verdict == Verdict::Contradicted ? QApplication::style()->standardIcon(QStyle::SP_MessageBoxWarning)
                                                  : iconNamed(verdict == Verdict::Verified ? "proven" : "ordering"));
    item.setToolTip(plainToolTip(entry.verdict ? item.text() + u'\n' + words : item.text()));
    item.setData(Qt::AccessibleDescriptionRole, words);
}

} // namespace

TableList::TableList() : m_filter(new QLineEdit), m_list(new QListWidget)
{
    m_filter->setObjectName("tableFilter");
    m_filter->setPlaceholderText(tr("Type words to select all that have them"));
    m_filter->setAccessibleName(tr("Filter of the tables"));
    m_filter->setClearButtonEnabled(true);
    m_list->setObjectName("tables");
    m_list->setAccessibleName(tr("Tables found"));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_filter, &QLineEdit::textChanged, this, &TableList::applyFilter);
    connect(m_list, &QListWidget::currentRowChanged, this, &TableList::currentChanged);
    connect(m_list, &QListWidget::itemSelectionChanged, this, &TableList::selectionChanged);

    auto* heading = new QLabel(tr("&Tables found (select one or several)"));
    heading->setBuddy(m_list);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(heading);
    layout->addWidget(m_filter);
    layout->addWidget(m_list, 1);
}

void TableList::setContent(const Reading& reading, const QString& id)
{
    const std::vector<Entry> entries = entriesOf(reading);
    QStringList ids;
    for (const Entry& entry : entries)
        ids << entry.id;

    m_squareCount = static_cast<int>(reading.tables.size());
    const QSignalBlocker blocker(this);
    if (std::exchange(m_ids, ids) != ids) {
        m_filter->clear();
        m_list->clear();
        m_list->addItems(ids);
        m_list->setCurrentRow(static_cast<int>(ids.contains(id) ? ids.indexOf(id) : likeliestRow(reading)),
                              QItemSelectionModel::ClearAndSelect);
    }
    for (int row = 0; row < m_list->count(); ++row)
        present(*m_list->item(row), entries[row]);

    const bool isLong = m_list->count() > 3;
    m_filter->setVisible(isLong);
    m_list->setMaximumHeight(
        isLong ? QWIDGETSIZE_MAX
               : std::max(1, m_list->count()) * std::max(m_list->sizeHintForRow(0), fontMetrics().height()) + 6);
    setSizePolicy(QSizePolicy::Preferred, isLong ? QSizePolicy::Expanding : QSizePolicy::Maximum);
}

void TableList::applyFilter()
{
    const QStringList words = m_filter->text().split(u' ', Qt::SkipEmptyParts);
    std::optional<int> first;
    for (int row = 0; row < m_list->count(); ++row) {
        QListWidgetItem* item = m_list->item(row);
        item->setHidden(!std::ranges::all_of(
            words, [&](const QString& word) { return item->text().contains(word, Qt::CaseInsensitive); }));
        if (words.isEmpty())
            continue;
        if (!item->isHidden() && !first) {
            first = row;
            m_list->setCurrentRow(row, QItemSelectionModel::NoUpdate);
        }
        // Supply and use tables need a further step, so they are selected only where nothing else matches.
        item->setSelected(!item->isHidden() && (row < m_squareCount || first >= m_squareCount));
    }
}

int TableList::currentRow() const
{
    return m_list->currentRow();
}

std::vector<int> TableList::selectedRows() const
{
    std::vector<int> rows;
    for (int row = 0; row < m_list->count(); ++row)
        if (m_list->item(row)->isSelected() && !m_list->item(row)->isHidden())
            rows.push_back(row);
    return rows;
}

} // namespace triangulum
