#pragma once

#include "app/study/document/convention.h"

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

    void setContent(const StudyTable& table, const NamedOrdering& ordering, Convention convention);

signals:
    /// One of the window's actions, by its name.
    void actionRequested(const QString& name);

private:
    void showSource(const StudyTable& table, Convention convention);

    QLabel* m_result;
    QLabel* m_source;
    QLabel* m_made;
    WarningLabel* m_warning;
};

} // namespace triangulum
