#pragma once

#include "app/import/options.h"

#include <QWidget>

#include <vector>

class QFormLayout;
class QLineEdit;

namespace triangulum {

/// The import dialog's settings, made from their declarations. Each widget is named by its flag.
class ImportForm : public QWidget
{
    Q_OBJECT

public:
    explicit ImportForm(const ImportOptions& options, QWidget* parent = nullptr);

    /// Throws UserError for a field that holds something else than it takes.
    ImportOptions options() const;

    /// Hides what does not apply to the file, which is null if it could not be read.
    void showWorkbook(const Workbook* workbook);
    /// In the fields that the user has left empty.
    void showDetected(const ImportOptions& detected);

    void setText(const char* flag, const QString& text);

signals:
    void changed();

private:
    struct Row {
        ImportOption option;
        QWidget* editor = nullptr;
        QStringList values() const;
    };

    QWidget* addEditor(const ImportOption& option, const QStringList& values);

    QFormLayout* m_fields; ///< What is typed, beside what is chosen.
    QFormLayout* m_choices;
    std::vector<Row> m_rows;
};

} // namespace triangulum
