#include "app/window/import_form.h"

#include "app/import/formats/text_encoding.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace triangulum {
namespace {

/// The first item of a format's list means "detect it", and says what was detected.
void showDetected(QComboBox* box, const QVariant& found)
{
    const int index = box->findData(found);
    const bool isKnown = box->currentIndex() == 0 && index != 0;
    box->setItemText(0, isKnown
                            ? ImportForm::tr("Detected: %1").arg(index > 0 ? box->itemText(index) : found.toString())
                            : ImportForm::tr("Detect"));
}

} // namespace

ImportForm::ImportForm(const ImportOptions& options, QWidget* parent)
    : QWidget(parent), m_form(new QFormLayout(this)), m_firstSheet(options.sheet)
{
    m_form->setContentsMargins({});
    m_sheet = addChoice("sheet", tr("&Sheet"), {{tr("All sheets"), QString()}}, QString());
    m_range = addField("range", tr("C&ells"), tr("The cells of the flows, without labels or totals, such as C8:BU78."),
                       options.range ? options.range->toString() : QString());
    m_totalOutput =
        addField("totalOutput", tr("Total &output"), tr("The number of its row, or the letters of its column."),
                 options.totalOutput ? options.totalOutput->toString() : QString());

    m_unit = addField("unit", tr("Un&it"),
                      tr("The unit of the flows, for the colour bar, where the file states none or another."),
                      options.adjustments.unit);

    QList<std::pair<QString, QVariant>> encodings{{{}, QString()}};
    for (const QString& encoding : commonEncodings())
        encodings.emplace_back(encoding, encoding);
    m_encoding = addChoice("encoding", tr("E&ncoding"), encodings, options.format.encoding);
    m_separator = addChoice("separator", tr("Se&parator"),
                            {{{}, 0},
                             {tr("Comma"), int{','}},
                             {tr("Semicolon"), int{';'}},
                             {tr("Tab"), int{'\t'}},
                             {tr("Bar"), int{'|'}},
                             {tr("Spaces"), int{' '}}},
                            int{options.format.separator});
    m_decimal = addChoice("decimal", tr("&Decimal mark"), {{{}, 0}, {tr("Point"), int{'.'}}, {tr("Comma"), int{','}}},
                          int{options.format.decimal});
    m_transpose = addSwitch("transpose", tr("T&ranspose: swap suppliers and users"), options.adjustments.isTransposed);
    m_zeroNegatives =
        addSwitch("zeroNegatives", tr("Set negative cells to &zero"), options.adjustments.zeroesNegatives);

    // Half-typed text is not worth a reading.
    connect(m_range, &QLineEdit::textChanged, this, [this](const QString& text) {
        if (text.isEmpty() || (text.contains(u':') && CellRange::parse(text)))
            emit changed();
    });
    connect(m_totalOutput, &QLineEdit::textChanged, this, &ImportForm::changed);
    connect(m_unit, &QLineEdit::textChanged, this, &ImportForm::changed);
}

QLineEdit* ImportForm::addField(const char* name, const QString& label, const QString& help, const QString& text)
{
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setPlaceholderText(tr("Detect"));
    field->setToolTip(help);
    field->setClearButtonEnabled(true);
    m_form->addRow(label, field);
    return field;
}

QComboBox* ImportForm::addChoice(const char* name, const QString& label,
                                 const QList<std::pair<QString, QVariant>>& items, const QVariant& chosen)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const auto& [text, value] : items)
        box->addItem(text, value);
    box->setCurrentIndex(box->findData(chosen));
    connect(box, &QComboBox::activated, this, &ImportForm::changed);
    m_form->addRow(label, box);
    return box;
}

QCheckBox* ImportForm::addSwitch(const char* name, const QString& label, bool isOn)
{
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setChecked(isOn);
    connect(box, &QCheckBox::toggled, this, &ImportForm::changed);
    m_form->addRow(box);
    return box;
}

ImportOptions ImportForm::options() const
{
    return {.format = {m_encoding->currentData().toString(), static_cast<char>(m_separator->currentData().toInt()),
                       static_cast<char>(m_decimal->currentData().toInt())},
            .sheet = m_sheet->currentData().toString(),
            .range = CellRange::parse(m_range->text()),
            .totalOutput = Line::parse(m_totalOutput->text()),
            .adjustments = {m_transpose->isChecked(), m_zeroNegatives->isChecked(), {}, m_unit->text().simplified()}};
}

void ImportForm::showWorkbook(const Workbook* workbook)
{
    const TextFormat found = workbook ? workbook->textFormat.value_or(TextFormat()) : TextFormat();
    showDetected(m_encoding, found.encoding);
    showDetected(m_separator, int{found.separator});
    showDetected(m_decimal, int{found.decimal});
    for (QComboBox* box : {m_encoding, m_separator})
        m_form->setRowVisible(box, !workbook || workbook->textFormat);

    if (workbook && m_sheet->count() == 1) {
        for (const Grid& sheet : workbook->sheets)
            m_sheet->addItem(sheet.name, sheet.name);
        m_sheet->setCurrentIndex(m_sheet->findData(m_firstSheet));
    }
    m_form->setRowVisible(m_sheet, m_sheet->count() > 2);
}

void ImportForm::showUnit(const QString& unit)
{
    m_unit->setPlaceholderText(unit.isEmpty() ? tr("None found") : tr("Detected: %1").arg(unit));
}

void ImportForm::setRange(const CellRange& range)
{
    m_range->setText(range.toString());
}

void ImportForm::setTotalOutput(Line line)
{
    m_totalOutput->setText(line.toString());
}

} // namespace triangulum
