#include "app/window/opening/import_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// Between the values of a list. A comma may be part of one.
constexpr QChar listSeparator = u';';

/// "Total &output" and "合計(&O)" without their keys.
QString withoutMnemonic(QString label)
{
    static const QRegularExpression mnemonic(uR"(\(&.\)|&)"_s);
    return label.remove(mnemonic);
}

} // namespace

ImportForm::ImportForm(const ImportOptions& options, QWidget* parent)
    : QWidget(parent), m_fields(new QFormLayout), m_choices(new QFormLayout)
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(12);
    for (QFormLayout* form : {m_fields, m_choices}) {
        form->setSpacing(4);
        layout->addLayout(form);
    }
    for (const ImportOption& option : allImportOptions()) {
        if (option.label.isEmpty())
            continue;
        QWidget* editor = addEditor(option, option.values(options));
        editor->setObjectName(option.flag);
        editor->setToolTip(option.kind == ImportOption::Kind::Choice ? QString() : option.help);
        m_rows.push_back({option, editor});
    }
}

QWidget* ImportForm::addEditor(const ImportOption& option, const QStringList& values)
{
    if (option.kind == ImportOption::Kind::Switch) {
        auto* box = new QCheckBox(option.label);
        box->setChecked(!values.isEmpty());
        connect(box, &QCheckBox::toggled, this, &ImportForm::changed);
        m_choices->addRow(box);
        return box;
    }
    if (option.kind == ImportOption::Kind::Choice) {
        auto* box = new QComboBox;
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->addItem(values.value(0), values.value(0));
        connect(box, &QComboBox::activated, this, &ImportForm::changed);
        m_choices->addRow(option.label, box);
        return box;
    }
    auto* field = new QLineEdit(values.join(listSeparator + u" "_s));
    field->setClearButtonEnabled(true);
    connect(field, &QLineEdit::textChanged, this, &ImportForm::changed);
    field->setMinimumWidth(24 * fontMetrics().horizontalAdvance(u'0'));
    m_fields->addRow(option.label, field);
    return field;
}

QStringList ImportForm::Row::values() const
{
    QStringList values;
    if (const auto* tick = qobject_cast<QCheckBox*>(editor))
        values << (tick->isChecked() ? u"on"_s : QString());
    else if (const auto* list = qobject_cast<QComboBox*>(editor))
        values << list->currentData().toString();
    else if (const QString text = static_cast<QLineEdit*>(editor)->text(); option.kind != ImportOption::Kind::List)
        values << text.trimmed();
    else
        for (const QString& item : text.split(listSeparator))
            values << item.trimmed();
    values.removeAll(QString());
    return values;
}

ImportOptions ImportForm::options() const
{
    ImportOptions options;
    for (const Row& row : m_rows)
        for (const QString& value : row.values())
            row.option.set(options, value, tr("The field “%1”").arg(withoutMnemonic(row.option.label)));
    return options;
}

void ImportForm::showWorkbook(const Workbook* workbook)
{
    for (const auto& [option, editor] : m_rows) {
        auto* box = qobject_cast<QComboBox*>(editor);
        if (!box)
            continue;
        const std::vector<ImportOption::Choice> choices = option.choices(workbook);
        m_choices->setRowVisible(box, !choices.empty());
        if (choices.empty())
            continue;

        const QString chosen = box->currentData().toString();
        box->clear();
        // Unless the option has its own word for it, no choice means "detect it".
        if (!choices.front().value.isEmpty())
            box->addItem(tr("Detect"), QString());
        for (const auto& [value, name] : choices)
            box->addItem(name, value);
        if (box->findData(chosen) < 0)
            box->addItem(chosen, chosen);
        box->setCurrentIndex(box->findData(chosen));
    }
}

void ImportForm::showDetected(const ImportOptions& detected)
{
    for (const Row& row : m_rows) {
        const QString found = row.values().isEmpty() ? row.option.values(detected).value(0) : QString();
        if (auto* field = qobject_cast<QLineEdit*>(row.editor); field && row.option.kind == ImportOption::Kind::Field)
            field->setPlaceholderText(found.isEmpty() ? tr("Detect") : tr("Detected: %1").arg(found));
        if (auto* box = qobject_cast<QComboBox*>(row.editor); box && !found.isEmpty())
            box->setItemText(
                0, tr("Detected: %1").arg(box->findData(found) > 0 ? box->itemText(box->findData(found)) : found));
    }
}

void ImportForm::setText(const char* flag, const QString& text)
{
    findChild<QLineEdit*>(QLatin1StringView(flag))->setText(text);
}

} // namespace triangulum
