#pragma once

#include "app/gui/work/workspace.h"

#include <QToolButton>

namespace covaria::gui {

/// The button beside the response, which opens a list in which several are ticked.
class ResponsePicker : public QToolButton {
    Q_OBJECT

public:
    explicit ResponsePicker(Workspace& workspace);

private:
    void fillMenu();
    void showCount();

    Workspace& workspace_;
};

}  // namespace covaria::gui
