#pragma once

#include "app/import/reading.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;

namespace triangulum {

/// The import dialog's settings. Each has a flag on the command line.
class ImportForm : public QWidget
{
    Q_OBJECT

public:
    explicit ImportForm(const ImportOptions& options, QWidget* parent = nullptr);

    ImportOptions options() const;

    /// Shows what was detected, and hides what does not apply to the file.
    void showWorkbook(const Workbook* workbook);
    void showUnit(const QString& unit);

    void setRange(const CellRange& range);
    void setTotalOutput(Line line);

signals:
    void changed();

private:
    QLineEdit* addField(const char* name, const QString& label, const QString& help, const QString& text);
    QComboBox* addChoice(const char* name, const QString& label, const QList<std::pair<QString, QVariant>>& items,
                         const QVariant& chosen);
    QCheckBox* addSwitch(const char* name, const QString& label, bool isOn);

    QFormLayout* m_form;
    QComboBox* m_sheet = nullptr;
    QLineEdit* m_range = nullptr;
    QLineEdit* m_totalOutput = nullptr;
    QLineEdit* m_unit = nullptr;
    QComboBox* m_encoding = nullptr;
    QComboBox* m_separator = nullptr;
    QComboBox* m_decimal = nullptr;
    QCheckBox* m_transpose = nullptr;
    QCheckBox* m_zeroNegatives = nullptr;
    QString m_firstSheet;
};

} // namespace triangulum
