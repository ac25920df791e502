#pragma once

#include "app/import/reading.h"

#include <QWidget>

#include <vector>

class QLineEdit;
class QListWidget;

namespace triangulum {

/// The tables of a file and then its rectangles, each with its kind and verdict. The filter selects what it leaves.
class TableList : public QWidget
{
    Q_OBJECT

public:
    TableList();

    /// The selection stays if the tables are the same. Otherwise it goes to the one with this id, or the first.
    void setContent(const Reading& reading, const QString& id);

    /// Counting through the tables and then the rectangles; -1 for none.
    int currentRow() const;
    std::vector<int> selectedRows() const;

signals:
    void currentChanged();
    void selectionChanged();

private:
    void applyFilter();

    QLineEdit* m_filter;
    QListWidget* m_list;
    QStringList m_ids;
    int m_squareCount = 0; ///< The supply and use tables follow these.
};

} // namespace triangulum
