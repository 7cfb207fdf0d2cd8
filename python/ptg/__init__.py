"""Paired threshold graphs: recognition in linear time, with a proof for every answer."""
