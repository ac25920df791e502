#include "app/window/preparing/prepare_dialog.h"

#include "app/base/text.h"
#include "app/prepare/preparation.h"
#include "app/table/labels.h"
#include "app/table/measures.h"
#include "app/window/preparing/preparation_form.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/warning_label.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QSignalBlocker>
#include <QVBoxLayout>

namespace triangulum {

PrepareDialog::PrepareDialog(std::vector<TableSource> subjects, const std::vector<int>& ticked,
                             std::vector<TableSource> partners, QWidget* parent)
    : QDialog(parent),
      m_subjects(std::move(subjects)),
      m_form(new PreparationForm(std::move(partners))),
      m_subjectList(new QListWidget),
      m_name(new QLineEdit),
      m_account(makePlainLabel(this)),
      m_warning(new WarningLabel("preparationWarning")),
      m_sectors(new QTreeWidget)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Prepare"));
    m_leader = ticked.front();
    auto* choices = new QVBoxLayout;
    choices->addWidget(makeSubjects(ticked));
    choices->addSpacing(8);
    choices->addWidget(m_form);
    choices->addStretch(1);
    auto* sides = new QHBoxLayout;
    sides->setSpacing(14);
    sides->addLayout(choices);
    sides->addWidget(makePreview(), 1);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_make = buttons->addButton(QString(), QDialogButtonBox::AcceptRole);
    m_make->setObjectName("make");

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(sides, 1);
    layout->addWidget(buttons);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    m_make->setDefault(true);
    resize(1080, 640);

    connect(m_form, &PreparationForm::changed, this, &PrepareDialog::startPreview);
    connect(m_name, &QLineEdit::textChanged, this, &PrepareDialog::startPreview);
    connect(m_subjectList, &QListWidget::itemChanged, this, &PrepareDialog::startPreview);
    startPreview();
}

QWidget* PrepareDialog::makeSubjects(const std::vector<int>& ticked)
{
    m_subjectList->setObjectName("subjects");
    m_subjectList->setAccessibleName(tr("&Tables to prepare").remove(u'&'));
    m_subjectList->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const TableSource& subject : m_subjects) {
        auto* item = new QListWidgetItem(subject.name(), m_subjectList);
        item->setCheckState(std::ranges::count(ticked, m_subjectList->count() - 1) > 0 ? Qt::Checked : Qt::Unchecked);
        item->setToolTip(plainToolTip(subject.name() + u'\n' + subject.recipe.path));
    }
    m_subjectList->setFixedHeight(std::min(m_subjectList->count(), 7) * m_subjectList->sizeHintForRow(0) + 6);
    m_subjectList->setCurrentRow(ticked.front());

    auto* heading = new QLabel(tr("&Tables to prepare"));
    heading->setBuddy(m_subjectList);
    auto* all = new QPushButton(tr("Tick &All Like It"));
    all->setObjectName("tickAlike");
    all->setToolTip(tr("Tick every table with the same sectors, such as the other years."));
    all->setAutoDefault(false);
    connect(all, &QPushButton::clicked, this, &PrepareDialog::tickAllAlike);

    auto* box = new QWidget;
    auto* layout = new QGridLayout(box);
    layout->setContentsMargins({});
    layout->addWidget(heading, 0, 0);
    layout->addWidget(all, 0, 1, Qt::AlignRight);
    layout->addWidget(m_subjectList, 1, 0, 1, 2);
    all->setVisible(m_subjects.size() > 1);
    return box;
}

QWidget* PrepareDialog::makePreview()
{
    m_name->setObjectName("newName");
    m_name->setAccessibleName(tr("Name of the ne&w table").remove(u'&'));
    auto* label = new QLabel(tr("Name of the ne&w table"));
    label->setBuddy(m_name);
    auto* naming = new QHBoxLayout;
    naming->addWidget(label);
    naming->addWidget(m_name, 1);

    m_account->setObjectName("account");
    m_sectors->setObjectName("preview");
    m_sectors->setAccessibleName(tr("The sectors of the new table"));
    m_sectors->setHeaderLabels({tr("Code"), tr("Sector"), tr("Block"), tr("Sales"), tr("Purchases")});
    m_sectors->setRootIsDecorated(false);
    m_sectors->setUniformRowHeights(true);
    m_sectors->setAlternatingRowColors(true);
    m_sectors->header()->setStretchLastSection(false);
    m_sectors->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    for (const int column : {3, 4})
        m_sectors->headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);

    auto* preview = new QWidget;
    auto* layout = new QVBoxLayout(preview);
    layout->setContentsMargins({});
    layout->addLayout(naming);
    layout->addWidget(m_warning);
    layout->addWidget(m_account);
    layout->addWidget(m_sectors, 1);
    return preview;
}

std::vector<int> PrepareDialog::ticked() const
{
    std::vector<int> rows;
    for (int row = 0; row < m_subjectList->count(); ++row)
        if (m_subjectList->item(row)->checkState() == Qt::Checked)
            rows.push_back(row);
    // The choices were made for this one, so it leads the series.
    std::ranges::stable_partition(rows, [this](int row) { return row == m_leader; });
    return rows;
}

void PrepareDialog::tickAllAlike()
{
    const TableSource& model = m_subjects[m_leader];
    {
        const QSignalBlocker blocker(m_subjectList);
        for (int row = 0; row < m_subjectList->count(); ++row) {
            const TableSource& other = m_subjects[row];
            const bool isAlike = other.provenance().kind == model.provenance().kind &&
                                 (model.table ? other.table->sectors == model.table->sectors
                                              : other.rectangle->products == model.rectangle->products);
            m_subjectList->item(row)->setCheckState(isAlike ? Qt::Checked : Qt::Unchecked);
        }
    }
    startPreview();
}

void PrepareDialog::startPreview()
{
    const std::vector<int> rows = ticked();
    if (!rows.empty())
        m_form->setSubject(m_subjects[m_leader = rows.front()]);
    m_jobs.stopAll();
    ++m_attempt;
    m_make->setEnabled(false);
    m_make->setText(tr("Make %n Table(s)", nullptr, std::max(1, static_cast<int>(rows.size()))));
    m_name->setEnabled(rows.size() == 1);
    if (rows.empty()) {
        m_outcome = {.fault = tr("Tick a table.")};
        showOutcome(false);
        return;
    }

    SeriesPlan plan = m_form->plan();
    plan.name = m_name->text().simplified();
    for (const int row : rows)
        plan.subjects.push_back(m_subjects[row]);
    const auto work = [this, plan, attempt = m_attempt](const JobControl& control) {
        return [this, attempt, hasSteps = !plan.entries.empty(), outcome = carryOut(plan, control)] {
            if (attempt != m_attempt)
                return;
            m_outcome = outcome;
            showOutcome(hasSteps);
        };
    };
    m_jobs.start(work, [this](const QString& fault) { m_warning->showText(fault); });
}

void PrepareDialog::showOutcome(bool hasSteps)
{
    m_form->setUngrouped(m_outcome.ungrouped);
    const QString missing = m_form->missing();
    const TablePtr table = m_outcome.results.empty() ? nullptr : m_outcome.results.front().table;
    m_make->setEnabled(table && hasSteps && missing.isEmpty());
    m_sectors->clear();
    m_account->setText(missing);
    m_warning->showText(missing.isEmpty() ? m_outcome.fault : QString());
    if (!table)
        return;

    QStringList warnings;
    for (const TableSource& result : m_outcome.results)
        warnings << result.provenance().doubts();
    warnings.removeDuplicates();
    constexpr int mostWarnings = 4;
    m_warning->showText(warnings.mid(0, mostWarnings).join(u'\n'));
    m_name->setPlaceholderText(table->name);
    if (missing.isEmpty())
        m_account->setText(
            hasSteps ? accountsOf(m_outcome.results.front().recipe).join(u'\n')
                     : tr("Choose what to do with the table. The result is a new table, and the old one stays."));
    showSectors(*table);
}

void PrepareDialog::showSectors(const Table& table)
{
    QList<QTreeWidgetItem*> items;
    for (int i = 0; i < table.size(); ++i) {
        const Sector& sector = table.sectors[i];
        const SectorFlows& flows = m_outcome.flows[i];
        items << new QTreeWidgetItem({sector.code, regionFirst(sector),
                                      table.blocks ? table.blocks->groups[table.blocks->groupOf[i]].title() : QString(),
                                      Text::number(flows.sales, 6), Text::number(flows.purchases, 6)});
        items.back()->setToolTip(1, plainToolTip(sector.label()));
        for (const int column : {3, 4})
            items.back()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
    m_sectors->addTopLevelItems(items);
    m_sectors->setColumnHidden(
        0, std::ranges::all_of(table.sectors, [](const Sector& sector) { return sector.code == sector.name; }));
    m_sectors->setColumnHidden(2, !table.blocks);
}

} // namespace triangulum
