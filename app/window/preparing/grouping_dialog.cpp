#include "app/window/preparing/grouping_dialog.h"

#include "app/base/safe_file.h"
#include "app/base/text.h"
#include "app/export/exports.h"
#include "app/export/sheets.h"
#include "app/prepare/preparation.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/save_dialog.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

enum Column { PlaceColumn, NameColumn, GroupColumn };

int placeOf(const QTreeWidgetItem* item)
{
    return item->data(PlaceColumn, Qt::DisplayRole).toInt() - 1;
}

} // namespace

GroupingDialog::GroupingDialog(std::vector<List> lists, QWidget* parent)
    : QDialog(parent), m_lists(std::move(lists)), m_name(new QComboBox), m_summary(makePlainLabel(this))
{
    const bool isComparison = m_lists.size() > 1;
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(isComparison ? tr("Common Sectors") : tr("Your Own Groups"));
    QLabel* advice = makePlainLabel(this);
    advice->setText(isComparison
                        ? tr("The codes of these tables do not say which sectors belong together. The groups in "
                             "italics are guessed from the names: check them, and change what is wrong.")
                        : tr("Select sectors, and give their group a name. A sector without a group stays as it is."));
    auto* sides = new QHBoxLayout;
    for (List& list : m_lists) {
        list.groupNames.resize(std::ssize(list.sectors));
        sides->addWidget(makeList(list));
    }

    m_name->setObjectName("groupName");
    m_name->setEditable(true);
    m_name->setInsertPolicy(QComboBox::NoInsert);
    m_name->lineEdit()->setPlaceholderText(tr("The group’s name"));
    auto* label = new QLabel(tr("&Group of the selected sectors:"));
    label->setBuddy(m_name);
    auto* strip = new QHBoxLayout;
    strip->addWidget(label);
    strip->addWidget(m_name, 1);
    const auto addButton = [&](const char* name, const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, act);
        strip->addWidget(button);
        return button;
    };
    QPushButton* assign =
        addButton("assign", tr("&Put in Group"), [this] { assignSelected(m_name->currentText().simplified()); });
    addButton("unassign", tr("&Take Out"), [this] { assignSelected({}); })->setAutoDefault(false);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_confirm = buttons->addButton(tr("&Confirm These Groups"), QDialogButtonBox::AcceptRole);
    m_confirm->setObjectName("confirmGroups");
    QPushButton* save = buttons->addButton(tr("&Save as Concordance…"), QDialogButtonBox::ActionRole);
    save->setObjectName("saveConcordance");
    for (QAbstractButton* button : buttons->buttons())
        qobject_cast<QPushButton*>(button)->setAutoDefault(false);
    connect(save, &QPushButton::clicked, this, &GroupingDialog::saveConcordance);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(advice);
    layout->addLayout(sides, 1);
    layout->addLayout(strip);
    layout->addWidget(m_summary);
    layout->addWidget(buttons);
    // Enter, after a name, must not end the dialog.
    assign->setDefault(true);
    resize(isComparison ? 1260 : 760, 680);
    showGroups();
}

QWidget* GroupingDialog::makeList(const List& list)
{
    auto* tree = new QTreeWidget;
    m_trees << tree;
    tree->setObjectName(u"sectors%1"_s.arg(m_trees.size()));
    tree->setAccessibleName(list.title);
    tree->setHeaderLabels({tr("No."), tr("Sector"), tr("Group")});
    tree->setRootIsDecorated(false);
    tree->setUniformRowHeights(true);
    tree->setAlternatingRowColors(true);
    tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    QFont suggested = tree->font();
    suggested.setItalic(m_lists.size() > 1);
    for (int place = 0; place < std::ssize(list.sectors); ++place) {
        auto* item = new QTreeWidgetItem(tree, {QString(), list.sectors[place].label(), list.groupNames[place]});
        item->setData(PlaceColumn, Qt::DisplayRole, place + 1);
        item->setToolTip(NameColumn, plainToolTip(item->text(NameColumn)));
        item->setFont(GroupColumn, suggested);
    }
    tree->setSortingEnabled(true);
    tree->sortByColumn(PlaceColumn, Qt::AscendingOrder);
    tree->header()->setStretchLastSection(false);
    tree->header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    tree->resizeColumnToContents(PlaceColumn);
    tree->setColumnWidth(GroupColumn, 32 * fontMetrics().horizontalAdvance(u'c'));

    auto* side = new QWidget;
    QLabel* title = makePlainLabel(side);
    title->setText(list.title);
    auto* layout = new QVBoxLayout(side);
    layout->setContentsMargins({});
    layout->addWidget(title);
    layout->addWidget(tree, 1);
    return side;
}

void GroupingDialog::assignSelected(const QString& name)
{
    for (std::size_t side = 0; side < m_lists.size(); ++side) {
        QTreeWidget* tree = m_trees[static_cast<int>(side)];
        for (QTreeWidgetItem* item : tree->selectedItems()) {
            m_lists[side].groupNames[placeOf(item)] = name;
            item->setText(GroupColumn, name);
            item->setFont(GroupColumn, tree->font());
        }
        tree->clearSelection();
    }
    showGroups();
}

void GroupingDialog::showGroups()
{
    QStringList names;
    qsizetype ungrouped = 0;
    for (const List& list : m_lists) {
        names << list.groupNames;
        ungrouped += list.groupNames.count(QString());
    }
    names.removeDuplicates();
    names.removeAll(QString());
    names.sort(Qt::CaseInsensitive);
    m_name->clear();
    m_name->addItems(names);
    m_name->setCurrentIndex(-1);

    QStringList oneSided = names;
    oneSided.removeIf([&](const QString& name) {
        return std::ranges::all_of(m_lists, [&](const List& list) { return list.groupNames.contains(name); });
    });
    const auto shared = static_cast<int>(names.size() - oneSided.size());
    QStringList lines{tr("Groups: %1. Sectors without a group: %2.").arg(shared).arg(ungrouped)};
    if (ungrouped > 0 && m_lists.size() > 1)
        lines << tr("Those stay in their tables and count for linearity, but are not compared.");
    if (!oneSided.isEmpty())
        lines << tr("Not in every table, and so not ranked: %1.").arg(Text::someOf(oneSided));
    m_summary->setText(lines.join(u' '));
    m_confirm->setEnabled(shared >= (m_lists.size() > 1 ? 2 : 1));
}

void GroupingDialog::saveConcordance()
{
    const auto save = [this](const QString& path, int) {
        Concordance all;
        for (const List& list : m_lists) {
            const Concordance own = concordanceOfNames(list.sectors, list.groupNames);
            all.headings = own.headings;
            all.lines.insert(all.lines.end(), own.lines.begin(), own.lines.end());
        }
        attempt(this, [&] {
            writeSafely(path, [&](QIODevice& file) {
                writeSheets(file, requireExtension(path, sheetFormats()), {sheets::concordance(all)}, {});
            });
        });
    };
    askWhereToSave(this, tr("Save as Concordance"), fileNameFrom(tr("concordance")),
                   {{tr("CSV with commas"), u"csv"_s}, {tr("Excel workbook"), u"xlsx"_s}}, 0, save);
}

} // namespace triangulum
