#pragma once

#include <QMenu>

namespace triangulum {

/// The files opened last, remembered from one start to the next.
class RecentMenu : public QMenu
{
    Q_OBJECT

public:
    explicit RecentMenu(QWidget* parent = nullptr);

    void remember(const QString& path);

signals:
    void chosen(const QString& path);
    void refilled();

private:
    void refill();
};

} // namespace triangulum
