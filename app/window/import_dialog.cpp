#include "app/window/import_dialog.h"

#include "app/import/formats/text_encoding.h"
#include "app/window/messages.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTableView>
#include <QTimer>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// The first item of a format's list means "detect it", and says what was detected.
void showFormat(QComboBox* box, const QVariant& chosen, const QVariant& found)
{
    const int index = box->findData(found);
    box->setItemText(0,
                     box->findData(chosen) > 0
                         ? ImportDialog::tr("Detect")
                         : ImportDialog::tr("Detected: %1").arg(index > 0 ? box->itemText(index) : found.toString()));
    box->setCurrentIndex(std::max(0, box->findData(chosen)));
}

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

ImportDialog::ImportDialog(Reading reading, QWidget* parent)
    : QDialog(parent),
      m_reading(std::move(reading)),
      m_tables(new QListWidget),
      m_form(new QFormLayout),
      m_sheet(new QComboBox),
      m_range(new QLineEdit),
      m_encoding(new QComboBox),
      m_separator(new QComboBox),
      m_decimal(new QComboBox),
      m_view(new QTableView),
      m_fault(makePlainLabel(this)),
      m_notes(new QPlainTextEdit),
      m_progress(new QProgressBar),
      m_useSelection(new QPushButton(tr("&Use Selected Cells")))
{
    setWindowTitle(tr("Open %1").arg(QFileInfo(m_reading.path).fileName()));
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
    resize(1120, 660);
    showReading();
}

QWidget* ImportDialog::makeChoices()
{
    m_tables->setAccessibleName(tr("Tables found"));
    m_tables->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_tables->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_tables, &QListWidget::currentRowChanged, this, &ImportDialog::showTable);
    connect(m_tables, &QListWidget::itemSelectionChanged, this, &ImportDialog::updateButtons);

    m_range->setObjectName("range");
    m_range->setPlaceholderText(tr("Detect"));
    m_range->setToolTip(tr("The cells of the flows, without labels or totals, such as C8:BU78."));
    m_range->setClearButtonEnabled(true);
    connect(m_range, &QLineEdit::textChanged, this, [this](const QString& text) {
        if (text.isEmpty() || (text.contains(u':') && CellRange::parse(text)))
            readAgain();
    });

    m_encoding->addItem({}, QString());
    for (const QString& encoding : commonEncodings())
        m_encoding->addItem(encoding, encoding);
    for (const auto& [name, mark] : {std::pair{QString(), '\0'},
                                     {tr("Comma"), ','},
                                     {tr("Semicolon"), ';'},
                                     {tr("Tab"), '\t'},
                                     {tr("Bar"), '|'},
                                     {tr("Spaces"), ' '}})
        m_separator->addItem(name, int{mark});
    for (const auto& [name, mark] : {std::pair{QString(), '\0'}, {tr("Point"), '.'}, {tr("Comma"), ','}})
        m_decimal->addItem(name, int{mark});
    for (QComboBox* box : {m_sheet, m_encoding, m_separator, m_decimal}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(box, &QComboBox::activated, this, &ImportDialog::readAgain);
    }
    m_sheet->setObjectName("sheet");
    m_decimal->setObjectName("decimal");

    m_form->addRow(tr("&Sheet"), m_sheet);
    m_form->addRow(tr("C&ells"), m_range);
    m_form->addRow(tr("E&ncoding"), m_encoding);
    m_form->addRow(tr("Se&parator"), m_separator);
    m_form->addRow(tr("&Decimal mark"), m_decimal);

    auto* heading = new QLabel(tr("&Tables found (select one or several)"));
    heading->setBuddy(m_tables);
    auto* choices = new QWidget;
    auto* layout = new QVBoxLayout(choices);
    layout->setContentsMargins({});
    layout->addWidget(heading);
    layout->addWidget(m_tables, 1);
    layout->addLayout(m_form);
    return choices;
}

QWidget* ImportDialog::makePreview()
{
    m_view->setAccessibleName(tr("The cells of the file"));
    m_view->setModel(&m_grid);
    m_view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);
    m_view->horizontalHeader()->setDefaultSectionSize(13 * fontMetrics().averageCharWidth());
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ImportDialog::updateButtons);

    m_useSelection->setObjectName("useSelection");
    m_useSelection->setAutoDefault(false);
    m_useSelection->setToolTip(tr("Drag over the flows, without labels or totals, to read those cells instead."));
    connect(m_useSelection, &QPushButton::clicked, this, &ImportDialog::takeSelectedCells);

    m_fault->setObjectName("fault");
    m_fault->setStyleSheet(u"QLabel { color: black; background: #fde0c3; border-radius: 4px; padding: 8px; }"_s);
    m_notes->setAccessibleName(tr("Notes on the reading"));
    m_notes->setReadOnly(true);
    m_notes->setFixedHeight(8 * fontMetrics().lineSpacing());

    auto* strip = new QHBoxLayout;
    strip->addWidget(new QLabel(legend()), 1);
    strip->addWidget(m_useSelection);
    auto* preview = new QWidget;
    auto* layout = new QVBoxLayout(preview);
    layout->setContentsMargins({});
    layout->addWidget(m_fault);
    layout->addWidget(m_view, 1);
    layout->addLayout(strip);
    layout->addWidget(m_notes);
    return preview;
}

ImportOptions ImportDialog::chosenOptions() const
{
    ImportOptions options = m_reading.options;
    options.format = {m_encoding->currentData().toString(), static_cast<char>(m_separator->currentData().toInt()),
                      static_cast<char>(m_decimal->currentData().toInt())};
    options.range = CellRange::parse(m_range->text());
    options.sheet = m_sheet->currentData().toString();
    if (options.range && options.sheet.isEmpty())
        options.sheet = m_grid.sheetName();
    return options;
}

void ImportDialog::readAgain()
{
    m_jobs.stopAll();
    const auto take = [this, attempt = ++m_attempt](Reading reading) {
        if (attempt == m_attempt) {
            m_reading = std::move(reading);
            showReading();
        }
    };
    m_jobs.start(
        [take, reading = m_reading, options = chosenOptions()](const JobControl& control) {
            return [take, next = reading.with(options, control)] { take(next); };
        },
        [this](const QString& fault) { showError(this, tr("The file could not be read."), fault); });
}

void ImportDialog::showReading()
{
    const Workbook* workbook = m_reading.workbook.get();
    const TextFormat& chosen = m_reading.options.format;
    const TextFormat found = workbook ? workbook->textFormat.value_or(chosen) : chosen;
    showFormat(m_encoding, chosen.encoding, found.encoding);
    showFormat(m_separator, int{chosen.separator}, int{found.separator});
    showFormat(m_decimal, int{chosen.decimal}, int{found.decimal});
    for (QComboBox* box : {m_encoding, m_separator, m_decimal})
        m_form->setRowVisible(box, !workbook || workbook->textFormat);

    m_sheet->clear();
    m_sheet->addItem(tr("All sheets"), QString());
    for (std::size_t i = 0; workbook && i < workbook->sheets.size(); ++i)
        m_sheet->addItem(workbook->sheets[i].name, workbook->sheets[i].name);
    m_sheet->setCurrentIndex(std::max(0, m_sheet->findData(m_reading.options.sheet)));
    m_form->setRowVisible(m_sheet, m_sheet->count() > 2);
    if (const std::optional<CellRange>& range = m_reading.options.range; range && m_range->text().isEmpty()) {
        const QSignalBlocker blocker(m_range);
        m_range->setText(range->toString());
    }

    {
        const QSignalBlocker blocker(m_tables);
        m_tables->clear();
        for (const FoundTable& table : m_reading.tables) {
            const QString size = table.table ? tr("%n sector(s)", nullptr, table.table->size()) : tr("cannot be read");
            auto* item = new QListWidgetItem(u"%1 (%2)"_s.arg(table.name, size), m_tables);
            item->setToolTip(plainToolTip(item->text()));
        }
        m_tables->setCurrentRow(0);
    }
    showTable();
}

void ImportDialog::showTable()
{
    const int row = m_tables->currentRow();
    const FoundTable none{.sheet = std::max(0, m_sheet->currentIndex() - 1), .fault = m_reading.fault};
    const FoundTable& found = row >= 0 && row < std::ssize(m_reading.tables) ? m_reading.tables[row] : none;
    m_grid.setSheet(m_reading.workbook, found.sheet);
    m_grid.setBlock(found.block);
    m_fault->setText(found.fault);
    m_fault->setVisible(!found.fault.isEmpty());
    m_notes->setVisible(found.table != nullptr);
    if (found.table)
        m_notes->setPlainText(
            (QStringList{tr("Read %1.").arg(describeSource(*found.table))} + found.table->provenance.notes)
                .join(u'\n'));
    if (found.block && !m_reading.options.range) {
        // Once the view has its size.
        QTimer::singleShot(0, this, [this, top = found.block->range().top] {
            m_view->scrollTo(m_grid.index(top < 12 ? 0 : top - 6, 0), QAbstractItemView::PositionAtTop);
        });
    }
    updateButtons();
}

void ImportDialog::takeSelectedCells()
{
    const QItemSelectionRange cells = m_view->selectionModel()->selection().constFirst();
    m_range->setText(CellRange{cells.top(), cells.left(), cells.bottom(), cells.right()}.toString());
    m_view->clearSelection();
}

void ImportDialog::updateButtons()
{
    m_useSelection->setEnabled(m_view->selectionModel()->hasSelection());
    m_progress->setVisible(isReading());
    m_open->setEnabled(!isReading() && !chosenTables().empty());
}

std::vector<TablePtr> ImportDialog::chosenTables() const
{
    std::vector<TablePtr> tables;
    for (int row = 0; row < m_tables->count(); ++row)
        if (m_tables->item(row)->isSelected() && m_reading.tables[row].table)
            tables.push_back(m_reading.tables[row].table);
    return tables;
}

} // namespace triangulum
