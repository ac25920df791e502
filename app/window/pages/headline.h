#pragma once

#include "app/study/document/study_table.h"

#include <QWidget>

class QLabel;

namespace triangulum {

class WarningLabel;

/// The result in one line, and below it where the table came from and whether the file bears that out.
class Headline : public QWidget
{
    Q_OBJECT

public:
    Headline();

    void setContent(const StudyTable& table, const NamedOrdering& ordering);

signals:
    /// The user wants to see or change how the table was read.
    void sourceRequested();

private:
    void showSource(const StudyTable& table);

    QLabel* m_result;
    QLabel* m_source;
    WarningLabel* m_warning;
};

} // namespace triangulum
