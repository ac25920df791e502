#pragma once

#include <QStyledItemDelegate>

namespace triangulum {

/// Leaves a little air between the rows of a list.
class RoomyDelegate : public QStyledItemDelegate
{
public:
    explicit RoomyDelegate(QObject* parent, int lines = 1) : QStyledItemDelegate(parent), m_lines(lines) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return {QStyledItemDelegate::sizeHint(option, index).width(), m_lines * option.fontMetrics.height() + 8};
    }

private:
    int m_lines;
};

} // namespace triangulum
