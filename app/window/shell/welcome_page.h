#pragma once

#include <QWidget>

class QVBoxLayout;

namespace triangulum {

/// What an empty window offers.
class WelcomePage : public QWidget
{
    Q_OBJECT

public:
    WelcomePage(QAction* open, QAction* example, QWidget* parent = nullptr);

    void setRecentFiles(const QList<QAction*>& actions);

private:
    QVBoxLayout* m_recent;
};

} // namespace triangulum
