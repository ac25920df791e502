#pragma once

#include <QLabel>
#include <QString>

namespace triangulum {

/// Plain text on a coloured ground, so that it looks unlike a routine note. It hides itself while it is empty.
class WarningLabel : public QLabel
{
public:
    explicit WarningLabel(const char* name)
    {
        setObjectName(name);
        setTextFormat(Qt::PlainText);
        setTextInteractionFlags(Qt::TextSelectableByMouse);
        setWordWrap(true);
        setStyleSheet(
            QStringLiteral("QLabel { color: black; background: #fde0c3; border-radius: 4px; padding: 6px; }"));
        hide();
    }

    void showText(const QString& text)
    {
        setText(text);
        setVisible(!text.isEmpty());
    }
};

} // namespace triangulum
