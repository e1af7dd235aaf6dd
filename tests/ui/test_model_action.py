from qgis.core import QgsApplication


def test_toolbox_offers_the_designer_for_models_alone():
    from processing.gui.ProviderActions import ProviderContextMenuActions

    from spheroid.ui.model_action import OpenModelAction

    action, offered = OpenModelAction(), {}
    assert action in ProviderContextMenuActions.actions
    for name in ("districttosheets", "sheetgrid"):
        action.setData(QgsApplication.processingRegistry().algorithmById(f"spheroid:{name}"), None)
        offered[name] = action.isEnabled()
    action.remove()
    assert offered == {"districttosheets": True, "sheetgrid": False}
    assert action not in ProviderContextMenuActions.actions
