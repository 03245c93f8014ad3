"""Converting a Whisper model from Transformers' safetensors to CTranslate2, without PyTorch."""

import json
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from engine.formats.files import explain_os_errors
from engine.speech.arrays import Samples
from engine.speech.errors import EntonaError, Message, shorten

WEIGHTS, SHARD_INDEX = "model.safetensors", "model.safetensors.index.json"


def convert_model(source: Path, target: Path) -> None:
    """Write the model in the folder `source` to the folder `target`, with 8-bit weights."""
    from safetensors import SafetensorError

    try:
        spec = _read_model(source)
    except (OSError, KeyError, TypeError, ValueError, AttributeError, SafetensorError) as error:
        reason = shorten(str(error), 200)
        if isinstance(error, KeyError):
            reason = Message("it has no {key}", key=str(error))
        raise EntonaError(
            "The model's files are damaged or incomplete ({reason}); download them again.",
            reason=reason,
        ) from error
    spec.optimize("int8")
    with explain_os_errors(target, "write"):
        spec.save(str(target))
        shutil.copyfile(source / "tokenizer.json", target / "tokenizer.json")


def _read_model(source: Path) -> Any:
    from ctranslate2.specs import WhisperSpec

    config = _read_json(source / "config.json")
    if config.get("model_type") != "whisper":
        raise EntonaError("The model is not a Whisper model; choose one such as “small”.")
    spec = WhisperSpec(
        config["encoder_layers"],
        config["encoder_attention_heads"],
        config["decoder_layers"],
        config["decoder_attention_heads"],
    )
    weights = _Weights(source)
    _fill_encoder(spec.encoder, weights)
    _fill_decoder(spec.decoder, weights)
    vocabulary = _vocabulary(_read_json(source / "tokenizer.json"), config["vocab_size"])
    spec.register_vocabulary(vocabulary)
    # The language tokens lie between these two.
    first, last = vocabulary.index("<|startoftranscript|>"), vocabulary.index("<|translate|>")
    spec.config.lang_ids = list(range(first + 1, last))
    spec.config.suppress_ids = config.get("suppress_tokens") or []
    spec.config.suppress_ids_begin = [vocabulary.index("Ġ"), vocabulary.index("<|endoftext|>")]
    spec.config.alignment_heads = []
    spec.validate()
    return spec


def _read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())


def _vocabulary(tokenizer: dict[str, Any], size: int) -> list[str]:
    """List the tokens by number. One of them is the empty string, and must stay so."""
    tokens = {number: token for token, number in tokenizer["model"]["vocab"].items()}
    tokens |= {token["id"]: token["content"] for token in tokenizer["added_tokens"]}
    # Older tokenizers leave out the timestamps, which come last.
    timestamps = [f"<|{0.02 * step:.2f}|>" for step in range(size - len(tokens))]
    return [tokens[number] for number in range(min(size, len(tokens)))] + timestamps


class _Weights:
    """The tensors of one safetensors file or several shards, read when they are asked for."""

    def __init__(self, folder: Path) -> None:
        from safetensors import safe_open

        open_file: Callable[..., Any] = safe_open
        names = {WEIGHTS}
        if not (folder / WEIGHTS).is_file():
            names = set(_read_json(folder / SHARD_INDEX)["weight_map"].values())
        files = [open_file(folder / name, "numpy") for name in sorted(names)]
        self._files = {
            key.removeprefix("model."): (file, key)
            for file in files
            for key in file.keys()  # noqa: SIM118
        }

    def __contains__(self, name: str) -> bool:
        return name in self._files

    def __getitem__(self, name: str) -> Samples:
        file, key = self._files[name]
        if file.get_slice(key).get_dtype() == "BF16":
            raise EntonaError("The model's weights are bfloat16; save them as float16 or float32.")
        return np.asarray(file.get_tensor(key), np.float32)

    def fill_linear(self, spec: Any, *names: str) -> None:
        """Fill one layer from several, stacked. Whisper's key projections have no bias."""
        matrices = [self[f"{name}.weight"] for name in names]
        spec.weight = np.concatenate(matrices)
        spec.bias = np.concatenate(
            [
                self[f"{name}.bias"] if f"{name}.bias" in self else np.zeros(len(matrix), "float32")
                for name, matrix in zip(names, matrices, strict=True)
            ]
        )

    def fill_norm(self, spec: Any, name: str) -> None:
        spec.gamma, spec.beta = self[f"{name}.weight"], self[f"{name}.bias"]


def _fill_encoder(spec: Any, weights: _Weights) -> None:
    weights.fill_linear(spec.conv1, "encoder.conv1")
    weights.fill_linear(spec.conv2, "encoder.conv2")
    _fill_stack(spec, weights, "encoder")


def _fill_decoder(spec: Any, weights: _Weights) -> None:
    _fill_stack(spec, weights, "decoder")
    embeddings = "decoder.embed_tokens.weight"
    spec.embeddings.weight = weights[embeddings]
    spec.projection.weight = weights[
        "proj_out.weight" if "proj_out.weight" in weights else embeddings
    ]
    for number, layer in enumerate(spec.layer):
        name = f"decoder.layers.{number}.encoder_attn"
        weights.fill_norm(layer.attention.layer_norm, f"{name}_layer_norm")
        weights.fill_linear(layer.attention.linear[0], f"{name}.q_proj")
        weights.fill_linear(layer.attention.linear[1], f"{name}.k_proj", f"{name}.v_proj")
        weights.fill_linear(layer.attention.linear[2], f"{name}.out_proj")


def _fill_stack(spec: Any, weights: _Weights, stack: str) -> None:
    """Fill what the encoder and the decoder have in common."""
    spec.position_encodings.encodings = weights[f"{stack}.embed_positions.weight"]
    weights.fill_norm(spec.layer_norm, f"{stack}.layer_norm")
    for number, layer in enumerate(spec.layer):
        name, attention = f"{stack}.layers.{number}", layer.self_attention
        weights.fill_norm(attention.layer_norm, f"{name}.self_attn_layer_norm")
        weights.fill_linear(attention.linear[0], *(f"{name}.self_attn.{x}_proj" for x in "qkv"))
        weights.fill_linear(attention.linear[1], f"{name}.self_attn.out_proj")
        weights.fill_norm(layer.ffn.layer_norm, f"{name}.final_layer_norm")
        weights.fill_linear(layer.ffn.linear_0, f"{name}.fc1")
        weights.fill_linear(layer.ffn.linear_1, f"{name}.fc2")
