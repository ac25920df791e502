#pragma once

#include "app/window/pages/numbers_model.h"
#include "app/window/pages/page.h"

class QLabel;
class QTableView;

namespace triangulum {

/// A NumbersModel under frozen labels, with search and copy.
class NumbersPage : public Page
{
    Q_OBJECT

public:
    NumbersPage(Workspace& workspace, NumbersModel::Content content);

    void refresh() override;
    /// The selected cells, or all of them.
    const char* copy() override;

private:
    void findFrom(int row, const QString& text);

    Workspace& m_workspace;
    NumbersModel m_model;
    QTableView* m_view;
    QLabel* m_remark;
    bool m_showsLevels;
};

} // namespace triangulum
