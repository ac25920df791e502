#pragma once

#include "app/window/numbers_model.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace triangulum {

/// A NumbersModel under frozen labels, with search and copy.
class NumbersView : public QWidget
{
    Q_OBJECT

public:
    explicit NumbersView(NumbersModel::Content content, QWidget* parent = nullptr);

    void setContent(const StudyTable& table, const NamedOrdering& ordering);

    /// The selected cells, or all of them.
    void copy() const;

private:
    void findFrom(int row, const QString& text);

    NumbersModel m_model;
    QTableView* m_view;
    QLabel* m_remark;
    bool m_showsLevels;
};

} // namespace triangulum
