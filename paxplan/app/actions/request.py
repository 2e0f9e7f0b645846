from paxplan.app.request import ActionRequest, Reply

__all__ = ["ActionRequest", "Reply"]
