#include "app/window/opening/import_dialog.h"

#include "app/window/opening/import_form.h"
#include "app/window/widgets/messages.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTableView>
#include <QTimer>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString legend()
{
    using Part = GridModel::Part;
    QStringList keys;
    for (const auto& [part, name] : {std::pair{Part::Flows, ImportDialog::tr("Flows")},
                                     {Part::Labels, ImportDialog::tr("Labels")},
                                     {Part::Totals, ImportDialog::tr("Totals")},
                                     {Part::LeftOut, ImportDialog::tr("Left out")}})
        keys << u"<span style='color:black;background:%1'>&nbsp;%2&nbsp;</span>"_s.arg(GridModel::colourOf(part).name(),
                                                                                       name);
    return keys.join(u"&nbsp; "_s);
}

} // namespace

ImportDialog::ImportDialog(Reading reading, const QString& tableId, QWidget* parent)
    : QDialog(parent),
      m_reading(std::move(reading)),
      m_leftOut(m_reading.options.adjustments.leftOut),
      m_form(new ImportForm(m_reading.options)),
      m_tables(new QListWidget),
      m_sectors(new QListWidget),
      m_view(new QTableView),
      m_fault(makePlainLabel(this)),
      m_notes(new QPlainTextEdit),
      m_progress(new QProgressBar),
      m_useAsFlows(new QPushButton(tr("Use as &Flows"))),
      m_useAsOutput(new QPushButton(tr("&Use as Total Output")))
{
    setWindowTitle(tr("Open %1").arg(m_reading.title()));
    auto* splitter = new QSplitter;
    splitter->addWidget(makeChoices());
    splitter->addWidget(makePreview());
    splitter->setStretchFactor(1, 1);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({310, 800});

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    m_open = buttons->button(QDialogButtonBox::Open);
    m_open->setObjectName("open");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_jobs, &Jobs::progressed, m_progress, &QProgressBar::setValue);
    connect(&m_jobs, &Jobs::busyChanged, this, &ImportDialog::updateButtons);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_progress);
    foot->addWidget(buttons, 1);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(splitter, 1);
    layout->addLayout(foot);
    resize(1180, 680);
    showReading(tableId);
}

QWidget* ImportDialog::makeChoices()
{
    m_tables->setAccessibleName(tr("Tables found"));
    m_tables->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_tables->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_tables, &QListWidget::currentRowChanged, this, &ImportDialog::showTable);
    connect(m_tables, &QListWidget::itemSelectionChanged, this, &ImportDialog::updateButtons);

    connect(m_form, &ImportForm::changed, this, &ImportDialog::readAgain);

    m_tables->setObjectName("tables");
    m_sectors->setObjectName("sectors");
    m_sectors->setAccessibleName(tr("Sectors"));
    m_sectors->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_sectors->setUniformItemSizes(true);
    connect(m_sectors, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        const QStringList codeAndName = item->data(Qt::UserRole).toStringList();
        m_leftOut.removeIf([&](const QString& label) { return codeAndName.contains(label); });
        if (item->checkState() == Qt::Unchecked)
            m_leftOut << codeAndName.front();
        readAgain();
    });

    auto* choices = new QWidget;
    auto* layout = new QVBoxLayout(choices);
    layout->setContentsMargins({});
    for (const auto& [list, text] : {std::pair{m_tables, tr("&Tables found (select one or several)")},
                                     {m_sectors, tr("Se&ctors (untick to leave out)")}}) {
        auto* heading = new QLabel(text);
        heading->setBuddy(list);
        layout->addWidget(heading);
        layout->addWidget(list, 1);
    }
    layout->addWidget(m_form);
    return choices;
}

QWidget* ImportDialog::makePreview()
{
    m_view->setAccessibleName(tr("The cells of the file"));
    m_view->setModel(&m_grid);
    m_view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);
    m_view->horizontalHeader()->setDefaultSectionSize(15 * fontMetrics().horizontalAdvance(u'c'));
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ImportDialog::updateButtons);

    m_useAsFlows->setObjectName("useAsFlows");
    m_useAsFlows->setToolTip(tr("Drag over the flows, without labels or totals, to read those cells instead."));
    connect(m_useAsFlows, &QPushButton::clicked, this,
            [this] { m_form->setText("range", selectedCells().toString()); });
    m_useAsOutput->setObjectName("useAsOutput");
    m_useAsOutput->setToolTip(tr("Select the row or the column of total output, which coefficients need."));
    connect(m_useAsOutput, &QPushButton::clicked, this, [this] {
        m_form->setText("total-output", Line::parse(selectedCells().toString()).value_or(Line()).toString());
    });

    m_fault->setObjectName("fault");
    m_fault->setStyleSheet(u"QLabel { color: black; background: #fde0c3; border-radius: 4px; padding: 8px; }"_s);
    m_notes->setAccessibleName(tr("Notes on the reading"));
    m_notes->setReadOnly(true);
    m_notes->setFixedHeight(8 * fontMetrics().lineSpacing());

    auto* strip = new QHBoxLayout;
    strip->addWidget(new QLabel(legend()), 1);
    strip->addWidget(new QLabel(tr("Selected cells:")));
    for (QPushButton* button : {m_useAsFlows, m_useAsOutput}) {
        button->setAutoDefault(false);
        strip->addWidget(button);
    }
    auto* preview = new QWidget;
    auto* layout = new QVBoxLayout(preview);
    layout->setContentsMargins({});
    layout->addWidget(m_fault);
    layout->addWidget(m_view, 1);
    layout->addLayout(strip);
    layout->addWidget(m_notes);
    return preview;
}

void ImportDialog::readAgain()
{
    m_jobs.stopAll();
    ++m_attempt;
    ImportOptions options;
    try {
        options = m_form->options();
        m_isFormValid = true;
    } catch (const UserError& error) {
        m_isFormValid = false;
        showFault(error.message());
        updateButtons();
        return;
    }
    options.adjustments.leftOut = m_leftOut;
    // An address means the sheet that is in view.
    const bool hasAddress = options.range || options.totalOutput;
    if (hasAddress && options.sheet.isEmpty())
        options.sheet = m_grid.sheetName();

    const auto take = [this, attempt = m_attempt](Reading reading) {
        if (attempt != m_attempt)
            return;
        const int row = m_tables->currentRow();
        const bool hasSameTables = row >= 0 && reading.tables.size() == m_reading.tables.size();
        const QString tableId = hasSameTables ? m_reading.tables[row].id : QString();
        m_reading = std::move(reading);
        showReading(tableId);
    };
    const auto work = [take, reading = m_reading, options](const JobControl& control) {
        return [take, next = reading.with(options, control)] { take(next); };
    };
    m_jobs.start(work, [this](const QString& fault) { showError(this, tr("The file could not be read."), fault); });
}

void ImportDialog::showReading(const QString& tableId)
{
    m_form->showWorkbook(m_reading.workbook.get());
    {
        const QSignalBlocker blocker(m_tables);
        m_tables->clear();
        for (const FoundTable& table : m_reading.tables) {
            const QString size = table.table ? tr("%n sector(s)", nullptr, table.table->size()) : tr("cannot be read");
            auto* item = new QListWidgetItem(u"%1 (%2)"_s.arg(table.name, size), m_tables);
            item->setToolTip(plainToolTip(item->text()));
            if (m_tables->count() == 1 || table.id == tableId)
                m_tables->setCurrentItem(item, QItemSelectionModel::ClearAndSelect);
        }
    }
    m_tables->setMaximumHeight(m_tables->count() > 3 ? QWIDGETSIZE_MAX : 4 * fontMetrics().lineSpacing());
    showTable();
}

void ImportDialog::showTable()
{
    FoundTable none{.fault = m_reading.fault};
    if (const Workbook* workbook = m_reading.workbook.get(); workbook && !m_reading.options.sheet.isEmpty())
        none.sheet = static_cast<int>(std::ranges::find(workbook->sheets, m_reading.options.sheet, &Grid::name) -
                                      workbook->sheets.begin());
    const int row = m_tables->currentRow();
    const FoundTable& found = row >= 0 && row < std::ssize(m_reading.tables) ? m_reading.tables[row] : none;

    m_grid.setSheet(m_reading.workbook, found.sheet);
    m_grid.setRoles(found);
    if (m_isFormValid)
        showFault(found.fault);
    const TextFormat format = m_reading.workbook ? m_reading.workbook->textFormat.value_or(TextFormat()) : TextFormat();
    m_form->showDetected({.format = format, .adjustments = {.unit = found.table ? found.table->unit : QString()}});
    m_notes->setVisible(found.table != nullptr);
    if (found.table) {
        m_notes->setPlainText(
            (QStringList{tr("Read %1.").arg(describeSource(*found.table))} + found.table->provenance.notes)
                .join(u'\n'));
        showSectors(found);
    }
    if (const std::vector<int>& rows = found.roles.front().flows;
        !rows.empty() && !m_view->selectionModel()->hasSelection()) {
        // Once the view has its size.
        QTimer::singleShot(0, this, [this, top = rows.front()] {
            m_view->scrollTo(m_grid.index(top < 12 ? 0 : top - 6, 0), QAbstractItemView::PositionAtTop);
        });
    }
    updateButtons();
}

void ImportDialog::showFault(const QString& fault)
{
    m_fault->setText(fault);
    m_fault->setVisible(!fault.isEmpty());
}

void ImportDialog::showSectors(const FoundTable& found)
{
    // The items stay, so that the list keeps its place while sectors are unticked.
    const QSignalBlocker blocker(m_sectors);
    while (m_sectors->count() > std::ssize(found.allSectors))
        delete m_sectors->takeItem(m_sectors->count() - 1);

    for (int i = 0; i < std::ssize(found.allSectors); ++i) {
        QListWidgetItem* item = i < m_sectors->count() ? m_sectors->item(i) : new QListWidgetItem(m_sectors);
        const Sector& sector = found.allSectors[i];
        item->setText(sector.label());
        item->setData(Qt::UserRole, QStringList{sector.code, sector.name});
        item->setCheckState(Adjustments{.leftOut = m_leftOut}.leavesOut(sector) ? Qt::Unchecked : Qt::Checked);
    }
}

CellRange ImportDialog::selectedCells() const
{
    const QItemSelection selection = m_view->selectionModel()->selection();
    if (selection.isEmpty())
        return {};
    return {selection.first().top(), selection.first().left(), selection.first().bottom(), selection.first().right()};
}

void ImportDialog::updateButtons()
{
    const CellRange cells = selectedCells();
    m_useAsFlows->setEnabled(cells.height() > 1 && cells.width() > 1);
    m_useAsOutput->setEnabled((cells.height() == 1) != (cells.width() == 1));
    m_progress->setVisible(isReading());
    m_open->setEnabled(m_isFormValid && !isReading() && !chosenTables().empty());
}

std::vector<FoundTable> ImportDialog::chosenTables() const
{
    std::vector<FoundTable> tables;
    for (int row = 0; row < m_tables->count(); ++row)
        if (m_tables->item(row)->isSelected() && m_reading.tables[row].table)
            tables.push_back(m_reading.tables[row]);
    return tables;
}

} // namespace triangulum
