#include "app/window/opening/import_dialog.h"

#include "app/study/document/wording.h"
#include "app/window/opening/import_form.h"
#include "app/window/opening/sector_ticks.h"
#include "app/window/opening/table_list.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/warning_label.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollBar>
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

      m_form(new ImportForm(m_reading.options)),
      m_tables(new TableList),
      m_sectors(new SectorTicks(m_reading.options.adjustments.leftOut)),
      m_view(new QTableView),
      m_fault(new WarningLabel("fault")),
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
    resize(1300, 700);
    showReading(tableId);
}

QWidget* ImportDialog::makeChoices()
{
    connect(m_tables, &TableList::currentChanged, this, &ImportDialog::showTable);
    connect(m_tables, &TableList::selectionChanged, this, &ImportDialog::updateButtons);
    connect(m_sectors, &SectorTicks::changed, this, &ImportDialog::readAgain);
    connect(m_form, &ImportForm::changed, this, &ImportDialog::readAgain);

    auto* choices = new QWidget;
    auto* layout = new QVBoxLayout(choices);
    layout->setContentsMargins({});
    layout->addWidget(m_tables, 3);
    layout->addWidget(m_sectors, 2);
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

    m_notes->setAccessibleName(tr("Notes on the reading"));
    m_notes->setReadOnly(true);
    m_notes->setObjectName("notes");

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
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_notes, 1);
    foot->addWidget(m_form);
    layout->addLayout(foot);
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
        m_fault->showText(error.message());
        updateButtons();
        return;
    }
    options.adjustments.leftOut = m_sectors->leftOut();
    // An address means the sheet that is in view.
    const bool hasAddress = options.range || options.totalOutput;
    if (hasAddress && options.sheet.isEmpty())
        options.sheet = m_grid.sheetName();

    const auto take = [this, attempt = m_attempt](Reading reading) {
        if (attempt != m_attempt)
            return;
        m_reading = std::move(reading);
        showReading({});
    };
    const auto work = [take, reading = m_reading, options](const JobControl& control) {
        return [take, next = reading.with(options, control)] { take(next); };
    };
    m_jobs.start(work, [this](const QString& fault) { showError(this, tr("The file could not be read."), fault); });
}

void ImportDialog::showReading(const QString& tableId)
{
    m_form->showWorkbook(m_reading.workbook.get());
    m_tables->setContent(m_reading, tableId);
    showTable();
}

const FoundRectangle* ImportDialog::currentRectangle() const
{
    const auto place = m_tables->currentRow() - std::ssize(m_reading.tables);
    return place >= 0 && place < std::ssize(m_reading.rectangles) ? &m_reading.rectangles[place] : nullptr;
}

FoundTable ImportDialog::currentTable() const
{
    const auto row = static_cast<std::size_t>(m_tables->currentRow());
    if (row < m_reading.tables.size())
        return m_reading.tables[row];
    if (const FoundRectangle* found = currentRectangle())
        return {.sheet = found->sheet, .roles = found->roles};

    FoundTable none{.fault = m_reading.fault};
    if (const Workbook* workbook = m_reading.workbook.get(); workbook && !m_reading.options.sheet.isEmpty())
        none.sheet = static_cast<int>(std::ranges::find(workbook->sheets, m_reading.options.sheet, &Grid::name) -
                                      workbook->sheets.begin());
    return none;
}

void ImportDialog::showTable()
{
    const FoundTable found = currentTable();
    m_grid.setSheet(m_reading.workbook, found.sheet);
    m_grid.setRoles(found);
    const TextFormat format = m_reading.workbook ? m_reading.workbook->textFormat.value_or(TextFormat()) : TextFormat();
    m_form->showDetected({.format = format, .adjustments = {.unit = found.table ? found.table->unit : QString()}});

    QStringList warnings{found.fault};
    QStringList notes;
    if (found.table) {
        warnings = wording::verdictAndWarnings(*found.table);
        notes << tr("Read %1.").arg(describeSource(*found.table));
        if (found.table->provenance.audit.verdict != Verdict::Contradicted)
            notes << warnings.takeFirst();
        notes << found.table->provenance.notes;
        m_sectors->setSectors(found.allSectors);
    } else if (currentRectangle()) {
        const Rectangle& rectangle = *currentRectangle()->rectangle;
        warnings = rectangle.provenance.doubts();
        notes << tr("This is a %1. Press Make Symmetric to make a table that can be triangulated from a use table and "
                    "its supply table.")
                     .arg(describeSource(rectangle))
              << rectangle.provenance.notes;
    }
    m_sectors->setEnabled(!currentRectangle());
    m_notes->setPlainText(notes.join(u'\n'));
    if (m_isFormValid)
        m_fault->showText(warnings.join(u'\n'));

    if (const std::vector<int>& rows = found.roles.front().flows;
        !rows.empty() && !m_view->selectionModel()->hasSelection()) {
        // Once the view has its size.
        QTimer::singleShot(0, this, [this, top = rows.front(), left = std::ranges::min(found.roles.back().flows)] {
            m_view->scrollTo(m_grid.index(top < 12 ? 0 : top - 6, 0), QAbstractItemView::PositionAtTop);
            m_view->horizontalScrollBar()->setValue(left < 8 ? 0 : left - 3);
        });
    }
    updateButtons();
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
    const bool hasRectangles = !chosenRectangles().empty();
    m_open->setEnabled(m_isFormValid && !isReading() && (hasRectangles || !chosenTables().empty()));
    m_open->setText(hasRectangles ? tr("Make Symmetric…") : tr("Open"));
}

std::vector<FoundRectangle> ImportDialog::chosenRectangles() const
{
    std::vector<FoundRectangle> rectangles;
    for (const int row : m_tables->selectedRows())
        if (row >= std::ssize(m_reading.tables))
            rectangles.push_back(m_reading.rectangles[row - m_reading.tables.size()]);
    return rectangles;
}

std::vector<FoundTable> ImportDialog::chosenTables() const
{
    std::vector<FoundTable> tables;
    for (const int row : m_tables->selectedRows())
        if (row < std::ssize(m_reading.tables) && m_reading.tables[row].table)
            tables.push_back(m_reading.tables[row]);
    return tables;
}

} // namespace triangulum
